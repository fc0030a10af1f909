import { fromBase64, reserveMemory } from '@entropick/platform';
import { KERNELS } from './kernels.generated.js';

type Kernel = (...args: number[]) => number;
type KernelName =
  | 'product'
  | 'mirror'
  | 'choleskyRows'
  | 'forwardSolve'
  | 'backwardSolve'
  | 'sparseProduct'
  | 'addSparseOuter'
  | 'solveVector'
  | 'eigen'
  | 'extremeEigenvalue'
  | 'combineRows'
  | 'rowDots'
  | 'columnSquares'
  | 'rankOne'
  | 'scale'
  | 'gather'
  | 'entrywise'
  | 'deflatedProducts'
  | 'squaresDifference';

interface Heap {
  readonly memory: WebAssembly.Memory;
  /** Free ranges, by ascending address. */
  readonly holes: { start: number; end: number }[];
  operations: number;
}

const PAGE = 65536;
const FIRST_PAGES = 64;
const MOST_PAGES = 65536;
/** The kernels pack their operands below this address. */
const HEAP_START = 9 * PAGE;

// One heap per thread, even when a plugin brings its own copy of this package. The memory is
// "shared" only because views of a shared memory survive its growth.
const holder = globalThis as { [key: symbol]: Heap | undefined };
export const heap: Heap = (holder[Symbol.for('entropick.linalg.heap.1')] ??= {
  memory: reserveMemory(FIRST_PAGES, MOST_PAGES - FIRST_PAGES),
  holes: [{ start: HEAP_START, end: MOST_PAGES * PAGE }],
  operations: 0,
});

/** Instantiates a module, given in base64, on the memory that holds this thread's matrices. It must have no static data. */
export function loadKernels<Name extends string>(base64: string): Record<Name, Kernel> {
  const module = new WebAssembly.Module(fromBase64(base64));
  return new WebAssembly.Instance(module, { env: { memory: heap.memory } }).exports as Record<Name, Kernel>;
}

export const kernels: Record<KernelName, Kernel> = loadKernels(KERNELS);

/** Arithmetic done on this thread, weighted by each kernel's efficiency: a clock that reads the same on every run. */
export function operationCount(): number {
  return heap.operations;
}

/** Adds work done outside the kernels to `operationCount`. */
export function countOperations(count: number): void {
  heap.operations += count;
}

export function allocate(bytes: number): number {
  const hole = heap.holes.find(({ start, end }) => end - start >= bytes);
  if (!hole) throw new RangeError(`Cannot allocate ${bytes} more bytes: a thread's matrices are limited to 4 GiB.`);
  const pointer = hole.start;
  const pages = heap.memory.buffer.byteLength / PAGE;
  const lacking = Math.ceil((pointer + bytes) / PAGE) - pages;
  if (lacking > 0 && !grow(Math.max(lacking, Math.ceil(pages / 4))) && !grow(lacking))
    throw new RangeError(`Cannot allocate ${bytes} more bytes. Free some memory, or raise ulimit -v.`);
  hole.start += bytes;
  return pointer;
}

function grow(pages: number): boolean {
  try {
    heap.memory.grow(pages);
    return true;
  } catch {
    return false;
  }
}

export function free(start: number, bytes: number): void {
  const { holes } = heap;
  let index = holes.findIndex((hole) => hole.start >= start + bytes);
  if (index < 0) index = holes.length;
  if (holes[index]?.start === start + bytes) holes[index].start = start;
  else holes.splice(index, 0, { start, end: start + bytes });
  if (holes[index - 1]?.end === start) holes[index - 1].end = holes.splice(index, 1)[0].end;
}

import type { Matrix } from '@entropick/linalg';
import { roundingShare, type Terms } from '@entropick/picks';
import { fromBase64, reserveMemory } from '@entropick/platform';
import { KERNELS } from './kernels.generated.js';

interface Kernels {
  conditionProducts(
    out: number,
    products: number,
    block: number,
    stride: number,
    order: number,
    pick: number,
  ): void;
  nextFall(
    block: number,
    products: number,
    stride: number,
    order: number,
    a: number,
    b: number,
    need: number,
  ): number;
  condition(out: number, block: number, stride: number, order: number, pick: number): number;
  nextPair(
    first: number,
    second: number,
    power: number,
    stride: number,
    order: number,
    a: number,
    b: number,
    need: number,
  ): number;
}

const PAGE = 65536;
const MOST_BYTES = 128 * 2 ** 20;
/** Under a subtracted term, a pick that keeps no more than this share of its variance is singular, and not infinite. */
const SINGULAR_SHARE = 1e-13;

/** One per thread: no search holds on to it from one call to the next. */
let runtime: { memory: WebAssembly.Memory; kernels: Kernels } | undefined;

const strideOf = (order: number): number => (order + 2) & ~1;
const levelsFor = (count: number): number => Math.max(1, count - 1);
const bytesFor = (order: number, count: number, terms: number): number =>
  8 * (order + 1) * strideOf(order) * terms * levelsFor(count);

export const blocksFit = (order: number, count: number, terms: number): boolean =>
  terms <= 2 && bytesFor(order, count, terms) <= MOST_BYTES;

/** One or two terms, given each prefix of a run of picks. All gains err upwards. */
export class Blocks {
  /** Of the second term: 1 where it is added, −1 where it is subtracted, and 0 without one. */
  readonly power: number;
  protected readonly kernels: Kernels;
  protected readonly values: Float64Array;
  protected readonly order: number;
  protected readonly stride: number;
  /** In doubles: from a level to the next, and from its first term to its second. */
  protected readonly level: number;
  protected readonly second: number;

  constructor(
    { added, subtracted }: Pick<Terms, 'added' | 'subtracted'>,
    count: number,
    share: number = roundingShare(count),
  ) {
    const matrices = subtracted ? [...added, subtracted] : added;
    this.power = subtracted ? -1 : added.length - 1;
    this.order = added[0].rows;
    this.stride = strideOf(this.order);
    this.second = (matrices.length - 1) * (this.order + 1) * this.stride;
    this.level = matrices.length * (this.order + 1) * this.stride;
    if (!runtime) {
      const memory = reserveMemory(1, MOST_BYTES / PAGE);
      const { exports } = new WebAssembly.Instance(new WebAssembly.Module(fromBase64(KERNELS)), {
        env: { memory },
      });
      runtime = { memory, kernels: exports as unknown as Kernels };
    }
    const { memory, kernels } = runtime;
    const lacking = Math.ceil((bytesFor(this.order, count, matrices.length) - memory.buffer.byteLength) / PAGE);
    if (lacking > 0) memory.grow(lacking);
    this.kernels = kernels;
    this.values = new Float64Array(memory.buffer);
    matrices.forEach((matrix, t) => this.load(matrix, t * this.second, (matrix === subtracted ? -1 : 1) * share));
  }

  /** e^gain of a candidate, given the first `depth` picks: 0 where it is singular, and Infinity where rounding hides it. */
  factor(depth: number, position: number): number {
    const { values, power } = this;
    const at = depth * this.level + position;
    const first = values[at];
    if (!(first > (power < 0 ? SINGULAR_SHARE * values[position] : 0))) return 0;
    const second = Math.max(0, values[at + this.second]);
    return power === 0 ? first : power > 0 ? first * second : first / second;
  }

  /** Makes the next level. The pick's factor must be positive and finite. */
  condition(depth: number, position: number): void {
    const { kernels, stride, order, level, second } = this;
    const at = depth * level;
    kernels.condition(8 * (at + level), 8 * at, 8 * stride, order, position);
    if (second > 0) kernels.condition(8 * (at + level + second), 8 * (at + second), 8 * stride, order, position);
  }

  /** The first pair from (a, b) on whose factors together may exceed `need`, as a * order + b; or −1. */
  nextPair(depth: number, a: number, b: number, need: number): number {
    const at = depth * this.level;
    return this.kernels.nextPair(
      8 * at,
      8 * (at + this.second),
      this.power,
      8 * this.stride,
      this.order,
      a,
      b,
      need,
    );
  }

  private load(matrix: Matrix, start: number, shift: number): void {
    for (let i = 0; i < this.order; i++) {
      this.values[start + i] = matrix.get(i, i) * (1 + shift);
      this.values.set(matrix.row(i), start + (i + 1) * this.stride);
    }
  }
}

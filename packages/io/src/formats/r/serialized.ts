// R's serialization format, versions 2 and 3 in XDR, after "R Internals", section 1.8.
import { enforce, type Limits } from '../../source/limits.js';
import { viewOf } from '../arrays.js';
import { enforceOnNested } from '../census.js';

/** A vector, a list, or any other object, of which only the attributes are kept. */
export interface RObject {
  readonly type: 'logical' | 'numbers' | 'texts' | 'list' | 'other';
  /** NaN and null stand for NA. */
  readonly values: Float64Array | readonly (string | null)[] | readonly RObject[];
  readonly attributes: ReadonlyMap<string, RObject>;
  /** Of a list of pairs: the name of each value. */
  readonly tags?: readonly string[];
}

const TYPES = {
  symbol: 1,
  environment: 4,
  character: 9,
  logical: 10,
  integer: 13,
  real: 14,
  complex: 15,
  texts: 16,
  list: 19,
  expression: 20,
  pointer: 22,
  raw: 24,
  s4: 25,
  alternative: 238,
  reference: 255,
};
/** Lists of pairs, closures, promises, calls and dots are all chains of pairs. */
const CHAINS = [2, 3, 5, 6, 17];
/** NULL, and the environments and markers of which there is only one. */
const SINGLETONS = [241, 242, 251, 252, 253, 254];
/** Namespaces and packages, which are stored by name. */
const BY_NAME = [249, 250];
const FLAGS = { attributes: 1 << 9, tag: 1 << 10, latin1: 1 << 14 };
const NA_INTEGER = -(2 ** 31);
const MOST_DEPTH = 200;
const NOTHING: RObject = { type: 'other', values: [], attributes: new Map() };

export const entriesOf = ({ tags = [], values }: RObject): [string, RObject][] =>
  tags.map((tag, k) => [tag, values[k] as RObject]);

/** It throws a RangeError where the bytes are no such stream. */
export class RParser {
  private readonly view: DataView;
  private readonly references: RObject[] = [];
  private readonly decoders = {
    utf8: new TextDecoder('utf-8', { fatal: true }),
    latin1: new TextDecoder('windows-1252'),
  };
  private at = 2;
  private cells = 0;
  private objects = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly name: string,
    private readonly limits: Limits,
  ) {
    this.view = viewOf(bytes);
  }

  parse(): RObject {
    const [version] = [this.integer(), this.integer(), this.integer()];
    if (version === 3) this.take(this.integer());
    return this.object(0);
  }

  private integer(): number {
    return this.view.getInt32((this.at += 4) - 4);
  }

  private take(count: number): Uint8Array {
    if (count < 0 || this.at + count > this.bytes.length) throw new RangeError();
    return this.bytes.subarray(this.at, (this.at += count));
  }

  private counted(length: number): number {
    if (!(length >= 0)) throw new RangeError();
    enforce(this.name, 'or more cells', (this.cells += length), this.limits.cells);
    return length;
  }

  private text(flags: number = this.integer()): string | null {
    const length = this.integer();
    if (length === -1) return null;
    const bytes = this.take(length);
    try {
      return this.decoders[flags & FLAGS.latin1 ? 'latin1' : 'utf8'].decode(bytes);
    } catch {
      return this.decoders.latin1.decode(bytes);
    }
  }

  private several<T>(read: () => T): T[] {
    const items: T[] = [];
    for (let left = this.counted(this.integer()); left > 0; left--) items.push(read());
    return items;
  }

  private numbers(size: 4 | 8): Float64Array {
    const length = this.counted(this.integer());
    const view = viewOf(this.take(size * length));
    const whole = (value: number): number => (value === NA_INTEGER ? NaN : value);
    return new Float64Array(length).map((_, i) =>
      size === 8 ? view.getFloat64(8 * i) : whole(view.getInt32(4 * i)),
    );
  }

  private attributes(flags: number, depth: number): Map<string, RObject> {
    return new Map(flags & FLAGS.attributes ? entriesOf(this.object(depth + 1)) : []);
  }

  private remembered(object: RObject): RObject {
    this.references.push(object);
    return object;
  }

  private chain(first: number, depth: number): RObject {
    const [values, tags]: [RObject[], string[]] = [[], []];
    let flags = first;
    for (; CHAINS.includes(flags & 255); flags = this.integer()) {
      this.attributes(flags, depth);
      tags.push(flags & FLAGS.tag ? String(this.object(depth + 1).values[0]) : '');
      values.push(this.object(depth + 1));
    }
    // The last link of a pair holds a value, and that of a list holds NULL.
    return { ...NOTHING, values: [...values, this.object(depth + 1, flags)], tags };
  }

  /** R stores a sequence as its ends, a sorted vector in a wrapper, and numbers that are yet to be made text as numbers. */
  private alternative(depth: number): RObject {
    const [info, state, attributes] = [0, 1, 2].map(() => this.object(depth + 1));
    const kind = String((info.values[0] as RObject | undefined)?.values[0]);
    const own = { attributes: new Map(entriesOf(attributes)) };
    if (kind.startsWith('compact_')) {
      const [length, start, step] = state.values as Float64Array;
      return {
        ...own,
        type: 'numbers',
        values: new Float64Array(this.counted(length)).map((_, i) => start + i * step),
      };
    }
    const inner = state.values[0] as RObject | undefined;
    if (!inner?.values) throw new RangeError();
    if (kind !== 'deferred_string') return { ...inner, ...own };
    return {
      ...own,
      type: 'texts',
      values: Array.from(inner.values as Float64Array, (value) => (Number.isNaN(value) ? null : String(value))),
    };
  }

  private content(type: number, depth: number): Pick<RObject, 'type' | 'values'> {
    if (type === TYPES.logical) return { type: 'logical', values: this.numbers(4) };
    if (type === TYPES.integer || type === TYPES.real)
      return { type: 'numbers', values: this.numbers(type === TYPES.real ? 8 : 4) };
    if (type === TYPES.texts) return { type: 'texts', values: this.several(() => this.text()) };
    if (type === TYPES.list || type === TYPES.expression)
      return { type: 'list', values: this.several(() => this.object(depth + 1)) };
    if (type === TYPES.raw || type === TYPES.complex) this.take(this.integer() * (type === TYPES.raw ? 1 : 16));
    else if (type === TYPES.pointer) this.parts(2, depth);
    else if (type !== TYPES.s4) throw new RangeError();
    return NOTHING;
  }

  /** Passes over an object that others may refer to, and that is made of so many more. */
  private parts(count: number, depth: number): RObject {
    this.remembered(NOTHING);
    for (let k = 0; k < count; k++) this.object(depth + 1);
    return NOTHING;
  }

  private object(depth: number, flags: number = this.integer()): RObject {
    enforce(this.name, 'levels of nesting', depth, MOST_DEPTH);
    enforceOnNested(this.name, ++this.objects, 0, this.limits);
    const type = flags & 255;
    if (SINGLETONS.includes(type)) return NOTHING;
    if (CHAINS.includes(type)) return this.chain(flags, depth);
    if (type === TYPES.reference) return this.references[(flags >> 8 || this.integer()) - 1] ?? NOTHING;
    if (type === TYPES.symbol) return this.remembered({ ...NOTHING, values: [this.text()] });
    if (type === TYPES.character) return { ...NOTHING, values: [this.text(flags)] };
    if (type === TYPES.alternative) return this.alternative(depth);
    if (type === TYPES.environment || BY_NAME.includes(type)) {
      this.integer();
      if (type === TYPES.environment) return this.parts(4, depth);
      return this.remembered({ ...NOTHING, values: this.several(() => this.text()) });
    }
    return { ...this.content(type, depth), attributes: this.attributes(flags, depth) };
  }
}

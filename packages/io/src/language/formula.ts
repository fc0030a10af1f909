import { InputError } from '@entropick/core';
import { enforce, type Limits } from '../source/limits.js';
import { quoted } from '../table/numbers.js';

/** A column as it stands, a column read as a factor, or arithmetic on columns. */
export interface Variable {
  readonly label: string;
  readonly column?: string;
  readonly asFactor?: boolean;
  readonly compute?: Arithmetic;
}
export type Arithmetic = (valueOf: (column: string) => number) => number;
/** The product of its variables. */
export type Term = readonly Variable[];

export interface Formula {
  readonly intercept: boolean;
  readonly terms: readonly Term[];
}

const FUNCTIONS = new Map(
  Object.entries({
    I: (x: number) => x,
    log: Math.log,
    log2: Math.log2,
    log10: Math.log10,
    sqrt: Math.sqrt,
    exp: Math.exp,
    abs: Math.abs,
    sin: Math.sin,
    cos: Math.cos,
  }),
);
const OPERATORS: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
};
const TOKEN = /`[^`]*`|\d+\.?\d*(?:e[-+]?\d+)?|\.\d+|[\p{L}_.][\p{L}\p{N}_.]*|\S/giu;

export const termKey = (term: Term): string =>
  term
    .map(({ label }) => label)
    .sort()
    .join('\0');

function distinct(terms: readonly Term[]): Term[] {
  const seen = new Set<string>();
  return terms.filter((term) => seen.size < seen.add(termKey(term)).size);
}

/** Wilkinson's notation, as in R: + − * : ^, parentheses, a dot for every column, I() and factor(). */
class FormulaParser {
  intercept = true;
  private readonly tokens: string[];
  private at = 0;
  private depth = 0;

  constructor(
    text: string,
    private readonly columns: readonly string[],
    private readonly limits: Limits,
  ) {
    enforce('--model', 'characters', text.length, limits.expressionLength / 10);
    this.tokens = text.slice(text.indexOf('~') + 1).match(TOKEN) ?? [];
  }

  parse(): Term[] {
    const terms = this.sum();
    if (this.at < this.tokens.length) throw this.unexpected();
    return terms;
  }

  private unexpected(): InputError {
    const found =
      this.at < this.tokens.length ? `unexpected ${quoted(this.tokens[this.at])}` : 'the formula ends too soon';
    return new InputError(
      `--model: ${found}. Write it like "~ a*b + I(a^2)", with backticks around a name that holds symbols.`,
      'model',
    );
  }

  private accept(...symbols: string[]): string | undefined {
    return symbols.includes(this.tokens[this.at]) ? this.tokens[this.at++] : undefined;
  }

  private nested<T>(inner: () => T): T {
    enforce('--model', 'levels of nesting', ++this.depth, this.limits.expressionDepth);
    if (!this.accept('(')) throw this.unexpected();
    const value = inner();
    if (!this.accept(')')) throw this.unexpected();
    this.depth--;
    return value;
  }

  private cross(left: readonly Term[], right: readonly Term[]): Term[] {
    const terms = distinct(
      left.flatMap((a) =>
        right.map((b) => [...a, ...b.filter(({ label }) => !a.some((other) => other.label === label))]),
      ),
    );
    enforce('--model', 'or more terms', terms.length, this.limits.terms);
    return terms;
  }

  private sum(): Term[] {
    let terms: Term[] = [];
    for (let sign: string | undefined = this.accept('-') ?? '+'; sign; sign = this.accept('+', '-')) {
      const constant = this.accept('0', '1');
      if (constant) this.intercept = (constant === '1') === (sign === '+');
      else if (sign === '+') terms = distinct([...terms, ...this.product()]);
      else {
        const dropped = new Set(this.product().map(termKey));
        terms = terms.filter((term) => !dropped.has(termKey(term)));
      }
    }
    return terms;
  }

  private product(): Term[] {
    let terms = this.interaction();
    while (this.accept('*')) {
      const right = this.interaction();
      terms = distinct([...terms, ...right, ...this.cross(terms, right)]);
    }
    return terms;
  }

  private interaction(): Term[] {
    let terms = this.power();
    while (this.accept(':')) terms = this.cross(terms, this.power());
    return terms;
  }

  private power(): Term[] {
    const base = this.atom();
    if (!this.accept('^')) return base;
    if (!/^[1-9]\d*$/.test(this.tokens[this.at] ?? '')) throw this.unexpected();
    if (base.length === 1)
      throw new InputError(
        `--model: ^ crosses terms, and does nothing to one. For a power, write I(${base[0][0].label}^${this.tokens[this.at]}).`,
        'model',
      );
    let terms = base;
    for (let order = Math.min(base.length, Number(this.tokens[this.at++])); order > 1; order--)
      terms = distinct([...terms, ...this.cross(terms, base)]);
    return terms;
  }

  private atom(): Term[] {
    if (this.tokens[this.at] === '(') return this.nested(() => this.sum());
    if (this.accept('.')) return this.columns.map((column) => [{ label: column, column }]);
    const start = this.at;
    const label = (): string => this.tokens.slice(start, this.at).join('');
    if (this.tokens[this.at + 1] !== '(') {
      const column = this.name();
      return [[{ label: column, column }]];
    }
    if (this.accept('factor'))
      return [[{ column: this.nested(() => this.name()), asFactor: true, label: label() }]];
    return [[{ compute: this.operand(), label: label() }]];
  }

  private name(): string {
    if (!/^(`.*`$|[\p{L}_.])/u.test(this.tokens[this.at] ?? '')) throw this.unexpected();
    return this.tokens[this.at++].replace(/^`|`$/g, '');
  }

  /** Precedence climbing: level 0 is + and −, level 1 is * and /. */
  private arithmetic(level = 0): Arithmetic {
    const next = (): Arithmetic => (level === 0 ? this.arithmetic(1) : this.signed());
    let value = next();
    for (let symbol; (symbol = level === 0 ? this.accept('+', '-') : this.accept('*', '/'));) {
      const [left, right, operate] = [value, next(), OPERATORS[symbol]];
      value = (valueOf) => operate(left(valueOf), right(valueOf));
    }
    return value;
  }

  private signed(): Arithmetic {
    const sign = this.accept('-') ? -1 : 1;
    const base = this.operand();
    const exponent = this.accept('^') ? this.signed() : () => 1;
    return (valueOf) => sign * base(valueOf) ** exponent(valueOf);
  }

  private operand(): Arithmetic {
    const token = this.tokens[this.at] ?? '';
    if (token === '(') return this.nested(() => this.arithmetic());
    if (/^\.?\d/.test(token)) return (this.at++, () => Number(token));
    const name = this.name();
    if (this.tokens[this.at] !== '(') return (valueOf) => valueOf(name);
    const apply = FUNCTIONS.get(name);
    if (!apply)
      throw new InputError(
        `--model: unknown function ${quoted(name)}. Known: factor, ${[...FUNCTIONS.keys()].join(', ')}.`,
        'model',
      );
    const argument = this.nested(() => this.arithmetic());
    return (valueOf) => apply(argument(valueOf));
  }
}

export function parseFormula(text: string, columns: readonly string[], limits: Limits): Formula {
  const parser = new FormulaParser(text, columns, limits);
  const terms = parser.parse().sort((a, b) => a.length - b.length);
  return { intercept: parser.intercept, terms };
}

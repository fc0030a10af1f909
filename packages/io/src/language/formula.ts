import { InputError } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { enforce, type Limits } from '../source/limits.js';
import { quoted } from '../table/numbers.js';

/** A column as it stands, a column read as a factor, or arithmetic on columns. */
export interface Variable {
  readonly label: string;
  readonly column?: string;
  readonly asFactor?: boolean;
  readonly compute?: Arithmetic;
  /** Of poly(): the powers of `compute` up to a degree, as they are or made orthogonal. */
  readonly powers?: { readonly degree: number; readonly raw: boolean };
  /** Of bs(): a basis of B-splines in `compute`. */
  readonly spline?: Spline;
}

/** Without `knots`, there are as many as give `df` columns, at quantiles of the values. */
export interface Spline {
  degree: number;
  df?: number;
  knots?: number[];
}

/** The terms of a full quadratic in these columns. */
export type Quadratic = (columns: readonly string[]) => Term[];

export type Arithmetic = (valueOf: (column: string) => number) => number;
/** The product of its variables. */
export type Term = readonly Variable[];

export interface Formula {
  readonly intercept: boolean;
  readonly terms: readonly Term[];
  /** The variables' labels, in the order in which they first came. */
  readonly order?: readonly string[];
  /** The terms add up to a constant, as a mixture's components do, so no factor has to stand in for the intercept. */
  readonly spansConstant?: boolean;
}

export const FUNCTIONS: ReadonlyMap<string, (x: number) => number> = new Map(
  Object.entries({
    I: (x: number) => x,
    log: Math.log,
    log1p: Math.log1p,
    log2: Math.log2,
    log10: Math.log10,
    sqrt: Math.sqrt,
    exp: Math.exp,
    abs: Math.abs,
    sin: Math.sin,
    cos: Math.cos,
  }),
);
export const OPERATORS: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
};
const TOKEN = /`[^`]*`|\d+\.?\d*(?:e[-+]?\d+)?|\.\d+|[\p{L}_.][\p{L}\p{N}_.]*|%in%|\*\*|\S/giu;
const AS_FACTOR = ['factor', 'as.factor', 'as.character'];

/** Functions of R's packages that a formula here spells in another way. */
const SPELLINGS = new Map(
  Object.entries({
    ns: 'For a spline, write bs(x, df = 5).',
    s: 'For a spline, write bs(x, df = 5).',
    polym: 'For a full quadratic, write quad(a, b).',
    SO: 'For a full quadratic, write quad(a, b).',
    FO: 'Write a + b.',
    TWI: 'Write (a + b)^2.',
    PQ: 'Write I(a^2) + I(b^2).',
    cubic: 'Write (a + b)^3 + I(a^2) + I(b^2) + I(a^3) + I(b^3).',
    cubicS: 'Write -1 + (a + b + c)^3, and I(a*b*(a - b)) for each pair.',
  }),
);

export const tokensOf = (text: string): string[] =>
  (text.replaceAll('splines::', '').match(TOKEN) ?? []).map((token) => (token === '**' ? '^' : token));
export const isName = (token = ''): boolean => /^(`.*`$|[\p{L}_.])/u.test(token);
export const unticked = (token: string): string => token.replace(/^`|`$/g, '');
const product = (a: Term, b: Term): Term => [
  ...a,
  ...b.filter(({ label }) => !a.some((other) => other.label === label)),
];

const termKey = (term: Term): string =>
  term
    .map(({ label }) => label)
    .sort()
    .join('\0');

function distinct(terms: readonly Term[]): Term[] {
  const seen = new Set<string>();
  return terms.filter((term) => seen.size < seen.add(termKey(term)).size);
}

/** Wilkinson's notation, as in R: + − * / : ^ %in%, parentheses, a dot for every column, I(), factor(), poly(), bs() and quad(). */
class FormulaParser {
  intercept = true;
  readonly labels = new Set<string>();
  private at = 0;
  private depth = 0;
  /** Inside terms that are being removed, a 1 removes the intercept. */
  private adding = true;

  constructor(
    private readonly tokens: readonly string[],
    private readonly columns: readonly string[],
    private readonly limits: Limits,
    private readonly quadratic?: Quadratic,
  ) {}

  parse(): Term[] {
    const terms = this.sum();
    if (this.at < this.tokens.length) throw this.unexpected();
    return terms;
  }

  private unexpected(): InputError {
    const found =
      this.at < this.tokens.length ? `unexpected ${quoted(this.tokens[this.at])}` : 'the formula ends too soon';
    return new InputError(
      say`${mention('model')}: ${found}. Write it like "~ a*b + I(a^2)", with backticks around a name that holds symbols.`,
      'model',
    );
  }

  private accept(...symbols: string[]): string | undefined {
    return symbols.includes(this.tokens[this.at]) ? this.tokens[this.at++] : undefined;
  }

  private nested<T>(inner: () => T): T {
    enforce(mention('model'), 'levels of nesting', ++this.depth, this.limits.expressionDepth);
    if (!this.accept('(')) throw this.unexpected();
    const value = inner();
    if (!this.accept(')')) throw this.unexpected();
    this.depth--;
    return value;
  }

  private cross(left: readonly Term[], right: readonly Term[]): Term[] {
    const terms = distinct(left.flatMap((a) => right.map((b) => product(a, b))));
    enforce(mention('model'), 'or more terms', terms.length, this.limits.terms);
    return terms;
  }

  private sum(): Term[] {
    let terms: Term[] = [];
    do {
      let removing = false;
      for (let sign; (sign = this.accept('+', '-'));) removing = removing !== (sign === '-');
      const { adding } = this;
      this.adding = adding !== removing;
      const operand = this.crossing();
      this.adding = adding;
      const dropped = new Set(removing ? operand.map(termKey) : []);
      terms = distinct([...terms, ...operand]).filter((term) => !dropped.has(termKey(term)));
    } while (['+', '-'].includes(this.tokens[this.at]));
    return terms;
  }

  /** a*b is a + b + a:b. In a/b, each term of b is joined with all the variables of a. */
  private crossing(): Term[] {
    let terms = this.nesting();
    for (let symbol; (symbol = this.accept('*', '/'));) {
      const right = this.nesting();
      const added =
        symbol === '*' ? [...right, ...this.cross(terms, right)] : this.cross([terms.reduce(product, [])], right);
      terms = distinct([...terms, ...added]);
    }
    return terms;
  }

  private nesting(): Term[] {
    let terms = this.interaction();
    while (this.accept('%in%')) terms = this.cross(terms, [this.interaction().reduce(product, [])]);
    return terms;
  }

  private interaction(): Term[] {
    let terms = this.power();
    while (this.accept(':')) terms = this.cross(terms, this.power());
    return terms;
  }

  private power(): Term[] {
    const single = !['(', '.'].includes(this.tokens[this.at]);
    const base = this.atom();
    if (!this.accept('^')) return base;
    const order = this.wholeNumber();
    // R reads x^2 as x, which is never what was meant.
    if (single && base.length === 1)
      throw new InputError(
        say`${mention('model')}: ^ crosses terms, and does nothing to one. For a power, write I(${base[0][0].label}^${order}).`,
        'model',
      );
    let terms = base;
    for (let times = Math.min(base.length, order); times > 1; times--) terms = this.cross(base, terms);
    return terms;
  }

  private atom(): Term[] {
    if (this.tokens[this.at] === '(') return this.nested(() => this.sum());
    if (this.quadratic && this.tokens[this.at + 1] === '(' && this.accept('quad'))
      return this.quadratic(
        this.nested(() => this.listOf(() => (this.accept('.') ? this.columns : this.name())).flat()),
      );
    const constant = this.accept('0', '1');
    if (constant) {
      this.intercept = (constant === '1') === this.adding;
      return [];
    }
    const variables = this.accept('.')
      ? this.columns.map((column) => ({ label: column, column }))
      : [this.variable()];
    for (const { label } of variables) this.labels.add(label);
    return variables.map((variable) => [variable]);
  }

  private variable(): Variable {
    const start = this.at;
    const label = (): string => this.tokens.slice(start, this.at).join('');
    if (this.tokens[this.at + 1] !== '(') {
      const column = this.name();
      return { label: column, column };
    }
    if (this.accept(...AS_FACTOR))
      return { column: this.nested(() => this.name()), asFactor: true, label: label() };
    if (this.accept('poly')) return { ...this.nested(() => this.polynomial()), label: label() };
    if (this.accept('bs')) return { ...this.nested(() => this.spline()), label: label() };
    return { compute: this.operand(), label: label() };
  }

  /** The arguments of poly(x, 2) or poly(x, degree = 2, raw = TRUE). */
  private polynomial(): Pick<Variable, 'compute' | 'powers'> {
    const compute = this.arithmetic();
    const powers = { degree: 1, raw: false };
    while (this.accept(',')) {
      const keyword = this.accept('degree', 'raw');
      if (keyword && !this.accept('=')) throw this.unexpected();
      if (!keyword && isName(this.tokens[this.at]))
        throw new InputError(say`${mention('model')}: poly() takes one factor. ${SPELLINGS.get('polym')}`, 'model');
      if (keyword === 'raw') powers.raw = this.accept('TRUE', 'T', 'FALSE', 'F')?.[0] === 'T';
      else powers.degree = this.wholeNumber();
    }
    enforce(mention('model'), 'or more terms', powers.degree, this.limits.terms);
    return { compute, powers };
  }

  /** The arguments of bs(x, 5), or of bs(x, df = 5, degree = 2) or bs(x, knots = c(1, 2)). */
  private spline(): Pick<Variable, 'compute' | 'spline'> {
    const compute = this.arithmetic();
    const spline: Spline = { degree: 3 };
    const knot = (): number => this.arithmetic()(() => NaN);
    while (this.accept(',')) {
      const keyword = this.accept('df', 'degree', 'knots') as keyof Spline | undefined;
      if (keyword ? !this.accept('=') : isName(this.tokens[this.at]))
        throw new InputError(
          say`${mention('model')}: a spline takes only df, degree and knots, as in bs(x, df = 5).`,
          'model',
        );
      if (keyword === 'knots') spline.knots = this.accept('c') ? this.nested(() => this.listOf(knot)) : [knot()];
      else spline[keyword ?? 'df'] = this.wholeNumber();
    }
    enforce(mention('model'), 'or more terms', Math.max(spline.df ?? 0, spline.degree), this.limits.terms);
    return { compute, spline };
  }

  private listOf<T>(item: () => T): T[] {
    const items = [item()];
    while (this.accept(',')) items.push(item());
    return items;
  }

  private wholeNumber(): number {
    if (!/^[1-9]\d*$/.test(this.tokens[this.at] ?? '')) throw this.unexpected();
    return Number(this.tokens[this.at++]);
  }

  private name(): string {
    if (!isName(this.tokens[this.at])) throw this.unexpected();
    return unticked(this.tokens[this.at++]);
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
        say`${mention('model')}: unknown function ${quoted(name)}. ${SPELLINGS.get(name) ?? `Known: factor, poly, bs, quad, ${[...FUNCTIONS.keys()].join(', ')}.`}`,
        'model',
      );
    const argument = this.nested(() => this.arithmetic());
    return (valueOf) => apply(argument(valueOf));
  }
}

/** The names in a formula's text. Those left of the ~ are the response, which is no factor. */
export function namesIn(text: string): { response: string[]; predictors: string[] } {
  const tokens = tokensOf(text);
  const names = (from: number, to?: number): string[] =>
    tokens
      .slice(from, to)
      .filter((token, i) => isName(token) && !['(', '='].includes(tokens[from + i + 1]))
      .map(unticked);
  return { response: names(0, tokens.indexOf('~')), predictors: names(tokens.indexOf('~') + 1) };
}

/** A dot stands for `columns`. */
export function parseFormula(
  text: string,
  columns: readonly string[],
  limits: Limits,
  quadratic?: Quadratic,
): Formula {
  enforce(mention('model'), 'characters', text.length, limits.expressionLength / 10);
  const tokens = tokensOf(text);
  const tilde = tokens.indexOf('~');
  const parser = new FormulaParser(tokens.slice(tilde + 1), columns, limits, quadratic);
  const response = tokens.slice(0, tilde).map(unticked).join('');
  const terms = parser.parse().filter((term) => termKey(term) !== response);
  return {
    intercept: parser.intercept,
    terms: terms.sort((a, b) => a.length - b.length),
    order: [...parser.labels],
  };
}

import { existsSync } from 'node:fs';
import { InputError, range } from '@entropick/core';
import { parseNumber, type Reader } from '@entropick/io';

const CHOICES = {
  CPLEX: ['LP', 'IP', 'OFF'],
  UPPER: ['ON', 'OFF'],
  BRANCH: ['MAX', 'DFS', 'BFS'],
  ORDER: ['OFF', 'ON'],
  INITLO: ['ON', 'OFF'],
  INITFEAS: ['OFF', 'ON'],
  NLP: ['OFF', 'TRACE', 'DIAG', 'IDENT'],
  EIG: ['ON', 'OFF'],
  OUTPUT: ['1', '0', '2', '3', '4'],
};

/** The default of each is its first choice. */
export type ClassicOptions = Record<keyof typeof CHOICES, string>;

export interface ClassicProblem {
  readonly n: number;
  readonly size: number;
  readonly matrix: number[][];
  /** n coefficients and a right-hand side each. */
  readonly rows: number[][];
}

/** Reads the files PROB.*: numbers between white space, with indices from zero. */
export class ClassicFiles {
  constructor(
    readonly stem: string,
    private readonly reader: Reader,
  ) {}

  has(suffix: string): boolean {
    return existsSync(`${this.stem}.${suffix}`);
  }

  async options(): Promise<ClassicOptions> {
    const options = Object.fromEntries(
      Object.entries(CHOICES).map(([name, [first]]) => [name, first]),
    ) as ClassicOptions;
    for (const [i, line] of (this.has('O') ? await this.lines('O') : []).entries()) {
      if (line === '') continue;
      const [name, value, ...rest] = line.toUpperCase().split(/\s+/) as [keyof ClassicOptions, ...string[]];
      const place = `${this.stem}.O, line ${i + 1}`;
      if (!Object.hasOwn(CHOICES, name))
        throw new InputError(
          `${place}: unknown option "${name.slice(0, 40)}". Known: ${Object.keys(CHOICES).join(', ')}.`,
        );
      if (!CHOICES[name].includes(value) || rest.length > 0)
        throw new InputError(`${place}: ${name} takes one of ${CHOICES[name].toSorted().join(', ')}.`);
      options[name] = value;
    }
    if (options.NLP === 'OFF' && options.EIG === 'OFF')
      throw new InputError(`${this.stem}.O: NLP OFF with EIG OFF leaves no bound. Turn one of them on.`);
    return options;
  }

  async numbers(suffix: string, expected?: number, meaning?: string): Promise<number[]> {
    const numbers = (await this.lines(suffix)).flatMap((line, i) =>
      (line.match(/\S+/g) ?? []).map((word) => {
        const value = parseNumber(word);
        if (Number.isNaN(value))
          throw new InputError(
            `${this.stem}.${suffix}, line ${i + 1}: ${JSON.stringify(word.slice(0, 40))} is not a number.`,
          );
        return value;
      }),
    );
    if (expected === undefined || numbers.length === expected) return numbers;
    throw new InputError(
      `${this.stem}.${suffix}: expected ${expected} numbers (${meaning}), and found ${numbers.length}.`,
    );
  }

  indices(suffix: string, list: readonly number[], n: number): number[] {
    const bad = list.find((j, i) => !Number.isInteger(j) || j < 0 || j >= n || list.indexOf(j) < i);
    if (bad === undefined) return [...list];
    throw new InputError(
      `${this.stem}.${suffix}: the index ${bad} is repeated, or not a whole number from 0 to ${n - 1}.`,
    );
  }

  /** The prefix is "O" for the files before preprocessing. */
  async problem(prefix: string): Promise<ClassicProblem> {
    const header = await this.numbers(`${prefix}H`, 3, 'n, s and m');
    if (!header.every((value) => Number.isInteger(value) && value >= 0) || header[0] < 1)
      throw new InputError(`${this.stem}.${prefix}H: n, s and m must be whole numbers, with n at least 1.`);
    const [n, size, m] = header;
    const table = (values: number[], count: number, width: number): number[][] =>
      range(count).map((i) => values.slice(i * width, (i + 1) * width));
    const matrix = table(await this.numbers(`${prefix}C`, n * n, `a matrix of order ${n}`), n, n);
    const rows =
      m === 0
        ? []
        : table(
            await this.numbers(`${prefix}A`, m * (n + 1), `${m} rows of ${n} coefficients and a right-hand side`),
            m,
            n + 1,
          );
    return { n, size, matrix, rows };
  }

  private async lines(suffix: string): Promise<string[]> {
    return (await this.reader.text(`${this.stem}.${suffix}`))
      .split(/\r\n?|\n/)
      .map((line) => line.replace(/#.*/, '').trim());
  }
}

export const asText = (rows: readonly (readonly number[])[]): string =>
  rows.map((row) => `${row.join(' ')}\n`).join('');

import { questionLabel } from '@entropick/core/internal';
import { fromBase64 } from '@entropick/platform';
import type { PluginListing } from 'entropick';
import type { OptionListing } from 'entropick/host';
import type { Problem } from './problem.js';
import { Refusal } from './refusal.js';
import { Upload } from './upload.js';

export interface Listings {
  readonly plugins: readonly PluginListing[];
  readonly options: readonly OptionListing[];
  /** Of a service: the most that a job may take, and what it was given as --plugin. */
  readonly maxSeconds?: number;
  readonly modules?: readonly string[];
}

function toFile(key: string, value: unknown): File {
  if (typeof value === 'string')
    throw new Refusal(
      `The problem names the file "${value}", and a page cannot open a path. Choose the files here instead.`,
    );
  if (Array.isArray(value)) return new File([JSON.stringify(value)], `${key}.json`);
  const { name = `${key}.csv`, text, base64 = '' } = value as { name?: string; text?: string; base64?: string };
  return new File([text ?? fromBase64(base64)], name);
}

/** What the solver offers. The page's form is made from it. */
export class Catalogue {
  readonly criteria: readonly PluginListing[];
  readonly options: readonly OptionListing[];
  /** The options that can hold the main input. Of two that are given, the earlier does. */
  readonly sources: readonly OptionListing[];
  readonly maxSeconds: number;
  readonly modules: readonly string[];

  constructor({ plugins, options, maxSeconds = Infinity, modules = [] }: Listings) {
    this.criteria = plugins.filter(({ kind }) => kind === 'criterion');
    this.options = options;
    this.sources = options.filter(({ input }) => input);
    this.maxSeconds = maxSeconds;
    this.modules = modules;
  }

  find(key: string | null | undefined): OptionListing | undefined {
    return this.options.find((option) => option.key === key);
  }

  sourceOf(problem: Problem): string | undefined {
    return this.sources.find(({ key }) => problem[key] !== undefined)?.key;
  }

  /** The criteria that can judge this source. The first is the command's default. */
  criteriaFor(source: string): PluginListing[] {
    const kind = this.find(source)!.input!.gives;
    return this.criteria.filter((criterion) => (criterion.source ?? kind) === kind);
  }

  labelOf(problem: Problem): string {
    return questionLabel(problem, this.options, this.criteria);
  }

  /** From a problem file, or a request, whose data is inline. */
  async fromStored({ formatVersion, $schema, ...stored }: Problem): Promise<Problem> {
    if ((formatVersion ?? 1) !== 1)
      throw new Refusal(`The problem has formatVersion ${formatVersion}, and this release reads version 1.`);
    const problem: Record<string, unknown> = {};
    for (const [key, value] of Object.entries(stored)) {
      if (value === null || value === undefined) continue;
      const isInline = this.find(key)?.kind === 'table' && !(value instanceof Upload);
      problem[key] = isInline ? await Upload.of(toFile(key, value)) : value;
    }
    return problem;
  }
}

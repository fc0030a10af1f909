import { listed } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { enforce } from '../source/limits.js';
import { quoted } from '../table/numbers.js';
import { unpacked } from './compression.js';
import { type Content, type Opening, SeveralTables } from './opening.js';
import type { Companion } from './shapefile.js';

/** The files in an archive or a folder. */
export interface Members {
  readonly kind: 'archive' | 'folder';
  readonly names: readonly string[];
  read(wanted: readonly string[]): Promise<Uint8Array[]>;
}

const NO_TABLE =
  /(^|\/)(read_?me|licen[cs]e|copying|citation)[^/]*$|\.(pdf|md|html?|xml|docx?|png|jpe?g|shx|dbf|prj|cpg|sb[nx]|qix|qpj|qmd)$/i;
const ENDING = /(\.\w{1,5})?(\.(gz|bz2|xz))?$/;

/** The member that is named, or else the only one that is no documentation, and no companion of a shapefile. */
export async function openMember(
  { kind, names, read }: Members,
  opening: Opening,
  openBytes: (bytes: Uint8Array, opening: Opening, nested: true) => Promise<Content>,
): Promise<Content> {
  const { name, options, limits } = opening;
  const open = async (member: string, bytes: Uint8Array): Promise<Content> => {
    const sheet = options.sheet !== undefined && member.endsWith(options.sheet) ? undefined : options.sheet;
    const companion: Companion = async (ending) =>
      (
        await read(names.filter((other) => other.toLowerCase() === member.toLowerCase().replace(/\w+$/, ending)))
      )[0];
    const inner = kind === 'folder' ? `${name.replace(/\/$/, '')}/${member}` : `${name}#${member.slice(-100)}`;
    return openBytes(
      await unpacked(bytes, inner, limits),
      { ...opening, name: inner, options: { ...options, sheet }, companion },
      true,
    );
  };
  const named = names.filter((member) => member === options.sheet || member.endsWith(`/${options.sheet}`));
  const tables = named.length > 0 ? named : names.filter((member) => !NO_TABLE.test(member));
  if (tables.length === 1) return open(tables[0], (await read(tables))[0]);
  const openAll: SeveralTables['open'] = async () => {
    if (options.sheet !== undefined && named.length === 0 && !tables.every((member) => /\.xls[xm]$/i.test(member)))
      return [];
    const sorted = tables.toSorted(new Intl.Collator('en', { numeric: true }).compare);
    const paths = sorted.map((member) => member.replace(ENDING, ''));
    const stems = paths.map((path) => path.replace(/^.*\//, ''));
    const labels = [stems, paths, sorted].find((list) => new Set(list).size === list.length)!;
    const contents: Content[] = [];
    let total = 0;
    for (const [k, packed] of (await read(sorted)).entries()) {
      const bytes = await unpacked(packed, name, limits);
      enforce(name, 'or more unpacked bytes', (total += bytes.length), limits.bytes);
      contents.push(await open(sorted[k], bytes));
    }
    return contents.map((content, k) => ({ label: labels[k], content }));
  };
  const elsewhere = kind === 'archive' ? `, or as ${name}#FILE` : '';
  throw new SeveralTables(
    say`${name}: the ${kind} holds ${listed(names.map(quoted), 20) || 'no file'}. Name one with ${mention('sheet')}${elsewhere}.`,
    name,
    'file',
    openAll,
  );
}

// The actions that bring files into the draft.
import type { Draft } from '../form/form.js';
import type { Problem } from '../problem.js';
import { Upload } from '../upload.js';
import { adopt, replaceDraft, type } from './drafting.js';
import type { Page } from './page.js';
import { inTurn } from './reading.js';

/** These say where things stand in one file, and would misread another without a sign. */
const POSITIONS = ['skipLines', 'widths'];
/** The sources that a table of sites can describe. */
const DESCRIBED = ['observations', 'covariance', 'distances'];

async function storedProblem(page: Page, { name, blob }: Upload): Promise<Problem | undefined> {
  if (!/\.json$/i.test(name)) return undefined;
  const { catalogue } = page.layout;
  const value = await new Response(blob).json().catch(() => undefined);
  // A table in JSON may have a column named like a source, but it has no size or version beside it.
  const isMarked = ['formatVersion', 'size', 'add', 'maxSize'].some((key) => typeof value?.[key] === 'number');
  return isMarked && catalogue.sourceOf(value) ? catalogue.fromStored(value) : undefined;
}

async function roleOf(page: Page, file: Upload): Promise<string | undefined> {
  const guess = await page.backend.guess({ covariance: file }).catch(() => undefined);
  return guess?.sure ? guess.source : undefined;
}

/** A corrected file leaves the rest of the draft as it is. Data of another kind starts the first step afresh. */
async function takeMain(page: Page, file: Upload): Promise<void> {
  const stored = await storedProblem(page, file);
  if (stored) return adopt(page, stored, file.name);
  const old = page.state.draft.data as Upload | undefined;
  if (page.form.source === 'factor') return type(page, { data: file, source: undefined });
  if (!old || old.sha256 === file.sha256) return type(page, { data: file });
  const role = await roleOf(page, file);
  const isOtherKind = role !== undefined && role !== page.form.source && role !== (await roleOf(page, old));
  const { draft, notices } = page.state;
  if (isOtherKind) {
    const dropped = [...page.layout.data.map(({ id }) => id), 'include', 'exclude'];
    const kept: Draft = Object.fromEntries(Object.entries(draft).filter(([id]) => !dropped.includes(id)));
    const next = { ...kept, data: file };
    if (!dropped.some((id) => draft[id])) return type(page, next);
    return replaceDraft(page, next, `${file.name}, which holds another kind of data`, true);
  }
  const stale = POSITIONS.filter((id) => draft[id]);
  type(page, { data: file, ...Object.fromEntries(stale.map((id) => [id, undefined])) });
  const told = stale.map((id) => [
    id,
    `“${draft[id]}” was meant for ${old.name}. Type it again if it fits this file too.`,
  ]);
  page.set({ notices: { ...notices, ...Object.fromEntries(told) } });
}

async function place(page: Page, id: string, file: Upload): Promise<void> {
  page.set({ loose: page.state.loose.filter((other) => other !== file) });
  if (id === 'data') return takeMain(page, file);
  // With some in place, a number is most often how many to add, unless the user has said otherwise.
  const { amount, count } = page.state.draft;
  type(page, { [id]: file, ...(id === 'existing' && amount === undefined && !count && { amount: 'add' }) });
}

/** Of several files, readings and their table of sites find their fields. The user places any others. */
async function placeAll(page: Page, id: string, files: readonly Upload[]): Promise<void> {
  const roles: (string | undefined)[] = [];
  if (id === 'data' && files.length > 1) for (const file of files) roles.push(await roleOf(page, file));
  const sites = roles.includes('sites') ? files[roles.indexOf('sites')] : undefined;
  const described = sites && files.find((_, i) => DESCRIBED.includes(roles[i] ?? ''));
  const main = described ?? files[Math.max(0, roles.findIndex(Boolean))];
  page.set({ loose: [...page.state.loose, ...files] });
  await place(page, id, main);
  if (described) await place(page, 'sites', sites);
}

export function takeFiles(page: Page, id: string, files: readonly File[]): void {
  if (files.length > 0) void inTurn(page, async () => placeAll(page, id, await Promise.all(files.map(Upload.of))));
}

export function placeLoose(page: Page, id: string, file: Upload): void {
  void inTurn(page, () => place(page, id, file));
}

export function takeExample(page: Page, name: string, make: () => Promise<Problem>): void {
  void inTurn(page, async () =>
    adopt(page, await page.layout.catalogue.fromStored(await make()), `the example “${name}”`),
  );
}

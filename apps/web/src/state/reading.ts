// Keeps the preview in step with the draft, one reading at a time.
import { renumbered } from '../form/forcing.js';
import type { Problem } from '../problem.js';
import { asRefusal } from '../refusal.js';
import type { Page, State } from './page.js';

/** The options that bear on what a file seems to hold. */
const LAYOUT = ['sheet', 'variable', 'header', 'delimiter', 'widths', 'decimal', 'skipLines'];
const LISTS = ['include', 'exclude'];

/** Does a step once the earlier ones are done, and then reads whatever has changed. */
export function inTurn(page: Page, step?: () => Promise<void>): Promise<void> {
  const turn: Promise<void> = page.intake.then(async () => {
    await step?.().catch((error) => page.set({ refusal: asRefusal(error) }));
    while (await readOnce(page));
    if (turn === page.intake && page.state.isReading) page.set({ isReading: false });
  });
  page.intake = turn;
  if (step) page.set({ isReading: true });
  return turn;
}

/** Resolves once all that was entered has been read. */
export async function settled(page: Page): Promise<void> {
  for (let turn = inTurn(page); ; turn = page.intake) {
    await turn;
    if (turn === page.intake) return;
  }
}

async function guessRole(page: Page): Promise<void> {
  const { draft, guess } = page.state;
  if (!draft.data || draft.source !== undefined) return;
  const layout = LAYOUT.map((id) => [id, draft[id] || undefined]);
  const problem = { covariance: draft.data, ...Object.fromEntries(layout) };
  const request = JSON.stringify(problem);
  if (request === guess?.request) return;
  page.set({ isReading: true });
  page.set({ guess: { ...(await page.backend.guess(problem)), request } });
}

/** Where the same numbers now name other candidates, the lists follow the candidates. True if one changed. */
function followCandidates(page: Page, now: State['identities']): boolean {
  const { draft, identities: before, notices } = page.state;
  const changes = LISTS.flatMap((id) => {
    const change = before && now && renumbered(String(draft[id] ?? ''), before, now);
    return change ? { id, ...change } : [];
  });
  page.set({ identities: now });
  for (const { id, list, notice } of changes)
    page.set({
      draft: { ...page.state.draft, [id]: list },
      notices: { ...notices, ...page.state.notices, [id]: notice },
    });
  return changes.length > 0;
}

/** True if the reading no longer fits the draft. */
async function readOnce(page: Page): Promise<boolean> {
  const { draft, identities } = page.state;
  let request = '';
  try {
    await guessRole(page);
    if (draft !== page.state.draft) return true;
    const problem: Problem = page.form.reading();
    request = JSON.stringify(problem);
    if (request === page.state.reading?.request) return false;
    page.set({ isReading: true });
    // The lists may hold numbers that the new data lacks, so what the numbers stand for is read without them.
    if (identities && LISTS.some((id) => draft[id])) {
      const plain = await page.backend.preview({ ...problem, include: undefined, exclude: undefined });
      if (draft !== page.state.draft || followCandidates(page, plain.identities)) return true;
    }
    const preview = await page.backend.preview(problem);
    if (draft !== page.state.draft) return true;
    page.set({ reading: { request, preview }, identities: preview.identities });
  } catch (thrown) {
    if (draft !== page.state.draft) return true;
    const error = asRefusal(thrown);
    // A fault in the question leaves the data as it was read.
    const isInQuestion = page.layout.question.includes(page.form.fieldFor(error.about.option ?? '')!);
    const preview = isInQuestion ? page.state.reading?.preview : undefined;
    // Only bad input would fail in the same way again.
    page.set({ reading: { request: error.status === 400 ? request : '', preview, error } });
  }
  return false;
}

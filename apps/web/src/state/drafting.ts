// The actions that change the draft.
import { draftOf } from '../form/draft.js';
import { type Candidates, forced, type Forcing } from '../form/forcing.js';
import type { Draft } from '../form/form.js';
import type { Problem } from '../problem.js';
import type { Page } from './page.js';
import { inTurn } from './reading.js';

/** Takes what is being typed. It is read only once it is complete. */
export function type(page: Page, entries: Draft): void {
  const { draft, notices } = page.state;
  const cleared = Object.fromEntries(Object.keys(entries).map((id) => [id, undefined]));
  page.set({
    draft: { ...draft, ...entries },
    notices: { ...notices, ...cleared },
    isUnsolved: true,
    refusal: undefined,
  });
}

export function enter(page: Page, entries: Draft): void {
  type(page, entries);
  void inTurn(page);
}

/** Puts another draft in the form. One that no answer holds can be taken back. */
export function replaceDraft(page: Page, draft: Draft, cause: string, isUnsolved: boolean): void {
  const { state } = page;
  page.set({
    draft,
    isUnsolved,
    displaced: state.isUnsolved ? { draft: state.draft, cause } : state.displaced,
    notices: {},
    refusal: undefined,
    identities: undefined,
    // A preview of other data must not stand beside this draft, even for a moment.
    ...(JSON.stringify(draft.data) !== JSON.stringify(state.draft.data) && {
      reading: undefined,
      guess: undefined,
    }),
  });
  void inTurn(page);
}

/** Takes a problem that is kept elsewhere: an answer's, an example or a file. */
export function adopt(page: Page, problem: Problem, cause: string): void {
  replaceDraft(page, draftOf(page.layout, problem), cause, false);
}

export function takeBack(page: Page): void {
  const { draft } = page.state.displaced!;
  page.set({ displaced: undefined });
  replaceDraft(page, draft, 'your earlier entries', true);
}

/** Both maps and the table force a candidate by this one action. It never changes how many to choose. */
export function force(page: Page, name: string, how: Forcing, candidates: Candidates): void {
  enter(page, { ...forced(page.state.draft, name, how, candidates) });
}

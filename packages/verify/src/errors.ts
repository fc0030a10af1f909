/** The certificate does not hold. */
export class Flaw extends Error {
  /** From one. */
  line = 1;
}

/** The file is no certificate of a known version, or is past a limit. */
export class Unreadable extends Error {}

export function demand(holds: unknown, cause: string): asserts holds {
  if (!holds) throw new Flaw(cause);
}

export const LIMITS: Record<'order' | 'lineLength' | 'lists' | 'lemmas', number> = {
  order: 3000,
  lineLength: 2 ** 28,
  lists: 200_000,
  lemmas: 10_000_000,
};

/** The readers use these, and the options' table states them. */
export const DEFAULTS = { missing: 'em', model: 'linear', variance: 1, nugget: 0 } as const;

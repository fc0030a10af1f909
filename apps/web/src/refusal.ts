import { messageOf, type Remark } from '@entropick/core';

/** What an error and a remark both tell of themselves. */
export type About = Partial<Pick<Remark, 'code' | 'option' | 'parts' | 'place' | 'severity'>>;

/** Bad input, or a service's refusal. Its status is as in HTTP. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly status = 400,
    readonly about: About = {},
  ) {
    super(message);
  }
}

export const asRefusal = (error: unknown): Refusal =>
  error instanceof Refusal ? error : new Refusal(`Entropick failed, and gives no answer: ${messageOf(error)}`, 500);

import { expect, test } from 'vitest';
import { InputError } from '../src/index.js';
import { mention, propose, say, warning } from '../src/internal.js';

test("a message prints its options as flags, and a user's value is never one", () => {
  const cure = say`Add ${propose('keep', ['a b'], '"a b"')}, or use ${mention('skipLines', 'LIST')}.`;
  const error = new InputError(say`The cell ${'--size 3'} is odd. ${cure}`, 'keep', 'ambiguous');
  expect(error.message).toBe('The cell --size 3 is odd. Add --keep "a b", or use --skip-lines LIST.');
  expect(error.parts.flatMap((part) => part.option ?? [])).toEqual(['keep', 'skipLines']);
  expect(error.fixes).toEqual([{ option: 'keep', value: ['a b'] }]);
});

test('a warning says so in its text and in its severity', () => {
  expect(warning('odd', 'it is odd.')).toEqual({
    code: 'odd',
    text: 'Warning: it is odd.',
    severity: 'warning',
    parts: ['it is odd.'],
    fixes: [],
  });
});

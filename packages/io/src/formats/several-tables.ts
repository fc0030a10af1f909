import { InputError } from '@entropick/core';
import type { Text } from '@entropick/core/internal';
import type { Content } from './open.js';

/** The refusal of an input that holds several tables. A role that can take them all opens them instead. */
export class SeveralTables extends InputError {
  constructor(
    message: Text,
    readonly file: string,
    readonly kind: 'file' | 'sheet',
    readonly open: () => Promise<{ label: string; content: Content }[]>,
  ) {
    super(message, 'sheet', 'ambiguous');
  }
}

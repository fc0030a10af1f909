import type { Shape } from '../table/shape.js';
import { Notebook } from './notebook.js';
import { Pace } from './pace.js';

/** What the reading of one problem's files shares. */
export class Session extends Notebook {
  /** How each table was read, in the order of reading. */
  readonly shapes: Shape[] = [];
  readonly pace: Pace = new Pace();
}

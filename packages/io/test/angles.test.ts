import { expect, test } from 'vitest';
import { readAngle } from '../src/table/angles.js';

test('a dash parts degrees from minutes, and one at the end is not dropped', () => {
  expect(['120-30', '120.5-', '120-'].map((cell) => readAngle(cell, { decimal: 'point' }))).toEqual([
    120.5,
    NaN,
    NaN,
  ]);
});

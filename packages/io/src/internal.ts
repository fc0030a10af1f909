// For Entropick's own packages. It is no interface for other programs.
export { DATA_OPTIONS } from './roles/data-options.js';
export { DESIGN_SOURCES, inputsIn, SOURCES } from './roles/sources.js';
export { joinedTo, labelOf, readMoreReadings } from './roles/readings/withheld.js';
export { readGivenTable } from './roles/given-table.js';
export { type CodedModel, helmert } from './roles/design/coding.js';
export type { FactorGrid, Run } from './roles/design/factor-grid.js';
export type { GridColumn } from './roles/design/on-grid.js';
export { splitList } from './source/read-options.js';
export { findColumn } from './table/headings.js';
export { parseFactors } from './roles/design/factors.js';
export { someRows } from './roles/design/model.js';
export { guessRange } from './statistics/guessed-range.js';
export { Memo } from './source/memo.js';

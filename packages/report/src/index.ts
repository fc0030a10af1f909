export { resultCsv, resultGeoJson, sweepCsv, toCsv } from './files.js';
export { detailTables, sweepTable, type Table } from './tables.js';
export { formatProgress, formatResult, formatTable, printable, shellCommand, shortened, wrapList } from './text.js';
export { decimal, neighbouringFacts } from './words.js';
export { annotatedCsv } from './annotated-csv.js';

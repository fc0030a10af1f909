export { type DataOptions, type Dataset, readDataset } from './roles/dataset.js';
export { checkWritable, writeWhole } from './source/output.js';
export { parseJson } from './formats/json.js';
export { LIMITS, type Limits } from './source/limits.js';
export type { NameList } from './table/names.js';
export { parseNumber } from './table/numbers.js';
export { type Access, type InlineFile, Reader, type Source } from './source/reader.js';
export { type ConditionOptions, readSideConditions, type SideConditions } from './roles/side-conditions.js';

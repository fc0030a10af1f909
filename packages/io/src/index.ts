export { type DataOptions, type Dataset, readDataset } from './dataset.js';
export { checkWritable, writeWhole } from './output.js';
export { parseJson } from './json.js';
export { LIMITS, type Limits } from './limits.js';
export type { NameList } from './names.js';
export { parseNumber } from './numbers.js';
export { type Access, type InlineFile, Reader, type Source } from './reader.js';
export { type ConditionOptions, readSideConditions, type SideConditions } from './side-conditions.js';

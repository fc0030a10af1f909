export { BUILT_IN_METHODS, BUILT_IN_PROPAGATORS } from './built-in.js';
export { DEFAULT_SETTINGS, type EngineConfig, type SearchEvent, type Settings } from './config.js';
export { Engine } from './engine.js';
export type { Outlook } from './race/outlook.js';
export type { Delivery, Errand, Ticket } from './race/errand.js';
export { type RootBound, rootBounds } from './root-bound.js';
export { emptyCounts, mergeCounts } from './statistics.js';

// For Entropick's own packages. It is no interface for other programs.
export { DATA_OPTIONS } from './roles/data-options.js';
export { DESIGN_SOURCES, inputsIn, SOURCES } from './roles/sources.js';
export { joinedTo, labelOf, readMoreReadings } from './roles/readings/withheld.js';
export { readGivenTable } from './roles/given-table.js';

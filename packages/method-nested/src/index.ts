export { nested, nestedSearch } from './nested.js';

export { enumerate } from './enumerate.js';

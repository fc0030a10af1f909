export { curvature, heaviest, inOrder, largest, learned } from './branching.js';
export { bfs, dfs, max } from './strategies.js';

import type { Problem } from './problem.js';

const fetched = async (path: string): Promise<Problem> => (await fetch(path)).json();

export const EXAMPLES: Record<string, () => Promise<Problem>> = {
  'airport delays': async () => ({ ...(await fetched('example.json')), criterion: 'entropy', size: 20 }),
  'soil plots': async () => ({
    ...(await fetched('example-plots.json')),
    kernel: 'matern32',
    fit: 'nitrate',
    transform: 'log',
    criterion: 'variance',
    size: 5,
  }),
  'a baking trial': async () => ({
    factor: ['heat = 180, 200, 220', 'minutes = 20, 30, 40', 'flour = rye, wheat'],
    model: 'quadratic',
    size: 12,
  }),
};

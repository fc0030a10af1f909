import type { ValuesOf } from '../options/option-kinds.js';
import { blocks } from './blocks.js';
import { constraints } from './constraints.js';
import { costs } from './costs.js';
import { groups } from './groups.js';
import { randomBlocks } from './random-blocks.js';
import { replicates } from './replicates.js';
import { spacing } from './spacing.js';

/**
 * The side conditions, in the order in which they apply. Constraints on candidates come first, and the next three carry
 * them along as they merge or repeat variables. Those that add variables come last.
 */
export const CONDITIONS = [constraints, groups, blocks, replicates, spacing, randomBlocks, costs] as const;

type AllOptions<List> = List extends readonly [{ options: infer First }, ...infer Rest]
  ? First & AllOptions<Rest>
  : unknown;

export type ConditionOptions = ValuesOf<AllOptions<typeof CONDITIONS>>;

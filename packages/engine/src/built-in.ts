import type { Method, Propagator } from '@entropick/core';
import { fewCompletions } from './node/few-completions.js';
import { copyOrder } from './propagate/copy-order.js';
import { exclusivePairs } from './propagate/exclusive-pairs.js';
import { relativeInterior } from './propagate/relative-interior.js';
import { rowActivity } from './propagate/row-activity.js';

export const BUILT_IN_PROPAGATORS: readonly Propagator<
  'copy-order' | 'exclusive-pairs' | 'row-activity' | 'relative-interior'
>[] = [copyOrder, exclusivePairs, rowActivity, relativeInterior];
export const BUILT_IN_METHODS: readonly Method<'few-completions'>[] = [fewCompletions];

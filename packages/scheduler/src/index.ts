export type { Control } from './control.js';
export { type Crew, handOver, searchSlice, summarise } from './crew.js';
export { leadInThread, serveThread } from './hosted.js';
export { lead, type RunHooks } from './lead.js';
export type { RunPlan } from './plan.js';
export {
  type Configure,
  type Fault,
  fromFault,
  type Outcome,
  settled,
  type Snapshot,
  type Standing,
  type Task,
  toFault,
} from './task.js';

export {
  type CheckOptions,
  checkProvider,
  type CheckReport,
  enumerate,
  sampleProblem,
} from '@entropick/engine/testing';

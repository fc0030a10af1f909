import { library } from '../../tooling/config/tsdown.mjs';

export default library([
  'index',
  'testing',
  'host',
  'worker',
  'portable-host',
  'node/platform',
  'browser/platform',
]);

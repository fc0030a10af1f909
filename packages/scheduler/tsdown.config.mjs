import { library } from '../../tooling/config/tsdown.mjs';

export default library(['index', 'checkpoint', 'node/platform', 'browser/platform']);

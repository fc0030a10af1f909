import { library } from '../../tooling/config/tsdown.mjs';

export default library(['index']);

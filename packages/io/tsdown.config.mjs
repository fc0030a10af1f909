import { library } from '../../tooling/config/tsdown.mjs';

const config = library(['index', 'internal', 'node/platform', 'browser/platform']);

// xz-decompress asks for Node's streams, which some bundlers for the browser cannot leave out.
// So it is built in without them, and takes the global streams that every platform has.
const withoutNodeStreams = {
  name: 'without-node-streams',
  resolveId: { order: 'pre', handler: (id) => (id === 'stream/web' ? '\0nothing' : null) },
  load: (id) => (id === '\0nothing' ? 'export {};' : null),
};

export default { ...config, plugins: [withoutNodeStreams, ...config.plugins] };

export { readFromDisk } from './disk.js';
export { checkWritable, writeWhole } from './output.js';

const zlib = (): typeof import('node:zlib') => process.getBuiltinModule('node:zlib');

/** Both throw a RangeError past `mostBytes`, and another error where the data is damaged. */
export const gunzip = async (bytes: Uint8Array, mostBytes: number): Promise<Uint8Array> =>
  zlib().gunzipSync(bytes, { maxOutputLength: mostBytes });
export const inflate = async (bytes: Uint8Array, mostBytes: number): Promise<Uint8Array> =>
  zlib().inflateSync(bytes, { maxOutputLength: mostBytes });

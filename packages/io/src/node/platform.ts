export { filesIn, readFromDisk, readFromFolder } from './disk.js';
export { checkWritable, writeWhole } from './output.js';

/** Throws a RangeError past `mostBytes`, and another error where the data is damaged. */
export const inflate = async (bytes: Uint8Array, mostBytes: number): Promise<Uint8Array> =>
  (await import('node:zlib')).inflateSync(bytes, { maxOutputLength: mostBytes });

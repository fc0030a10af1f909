import { type InlineFile, Reader } from '../source/reader.js';
import { DATA_OPTIONS } from './data-options.js';
import type { DataOptions, Examined } from './dataset.js';
import { SOURCES } from './sources.js';

/** All that a source's reader looks at, as values that can be compared with ===. */
function keyOf(options: DataOptions): unknown[] {
  return [...Object.keys(DATA_OPTIONS), 'group'].flatMap((key) => {
    const value = options[key as keyof DataOptions];
    if (typeof value !== 'object' || Array.isArray(value)) return JSON.stringify(value);
    const { name, text, base64 } = value as InlineFile;
    return [name, text, base64];
  });
}

/** Reads the main input, or takes it from the memo. A memo is for inline data: a file on disk may change. */
export async function readSource(reader: Reader, key: string, options: DataOptions): Promise<Examined> {
  const read = (by: Reader): Promise<Examined> =>
    SOURCES[key].read(by, options[key as keyof DataOptions] as never, options);
  const { memo, record, sampling, grid } = reader.access;
  if (!memo || sampling || grid || SOURCES[key].kind !== 'table' || (record && !memo.forFingerprints))
    return read(reader);
  let reading = memo.find<Examined>(keyOf(options));
  if (!reading) {
    const recorded: unknown[] = [];
    const own = new Reader({
      ...reader.access,
      record: memo.forFingerprints ? (part) => void recorded.push(structuredClone(part)) : undefined,
    });
    own.pace.signal = reader.pace.signal;
    const value = await read(own).finally(() => (own.pace.signal = undefined));
    memo.keep((reading = { key: keyOf(options), value, remarks: own.remarks, shapes: own.shapes, recorded }));
  }
  for (const remark of reading.remarks) reader.take(remark);
  reader.shapes.push(...reading.shapes);
  for (const part of reading.recorded) record?.(part);
  return reading.value;
}

// Each gives a file's content piece by piece, and throws where the data is damaged.
import { Z_NO_FLUSH, Z_OK, Z_STREAM_END, zlibInflate, zlibInflateInit2, zlibInflateReset, ZStream } from 'pako';

export type Unpacker = (bytes: Uint8Array, take: (piece: Uint8Array) => void) => void | Promise<void>;

const PIECE_BYTES = 2 ** 18;
/** zlib's code for a gzip header, with the largest window. */
const GZIP_WINDOW = 16 + 15;

/** As gzip does, it joins members that follow each other, and passes over padding after the last. */
export const gzip: Unpacker = (bytes, take) => {
  const stream = Object.assign(new ZStream(), { input: bytes, avail_in: bytes.length });
  zlibInflateInit2(stream, GZIP_WINDOW);
  for (;;) {
    const output = new Uint8Array(PIECE_BYTES);
    Object.assign(stream, { output, next_out: 0, avail_out: PIECE_BYTES });
    const status = zlibInflate(stream, Z_NO_FLUSH);
    if (status !== Z_OK && status !== Z_STREAM_END) throw new Error(stream.msg);
    take(stream.avail_out > 0 ? output.slice(0, stream.next_out) : output);
    if (status === Z_OK) continue;
    if (bytes[stream.next_in] !== 0x1f || bytes[stream.next_in + 1] !== 0x8b) return;
    zlibInflateReset(stream);
  }
};

/** The package's own stream needs Node, so its decoder is driven here. */
export const bzip2: Unpacker = async (bytes, take) => {
  // @ts-expect-error The package has no types.
  const { default: decoder } = await import('unbzip2-stream/lib/bzip2.js');
  // @ts-expect-error The package has no types.
  const { default: bitsOf } = await import('unbzip2-stream/lib/bit_iterator.js');
  const inputs = [bytes];
  const bits = bitsOf(() => inputs.pop());
  const piece = new Uint8Array(PIECE_BYTES);
  let filled = 0;
  const write = (byte: number): void => {
    piece[filled++] = byte;
    if (filled < PIECE_BYTES) return;
    take(piece.slice());
    filled = 0;
  };
  // A file may hold several streams, each of which starts with a B.
  while (bytes[bits.bytesRead] === 0x42) {
    const block = new Int32Array(100_000 * decoder.header(bits));
    for (let checksum = 0; checksum !== null;)
      checksum = decoder.decompress(bits, write, block, block.length, checksum);
  }
  take(piece.slice(0, filled));
};

export const xz: Unpacker = async (bytes, take) => {
  const { XzReadableStream } = (await import('xz-decompress')).default;
  const reader = new XzReadableStream(new Blob([bytes as BlobPart]).stream()).getReader();
  try {
    for (let piece; !(piece = await reader.read()).done;) take(piece.value.slice());
  } finally {
    // The decoder is shared, and is free again only once this stream has let it go.
    await reader.cancel().catch(() => undefined);
  }
};

export interface Hash {
  /** Text counts as UTF-8. */
  update(part: string | ArrayBufferView): Hash;
  /** Of all so far. More may be added afterwards. */
  hex(): string;
}

export const bytesOf = (part: string | ArrayBufferView): Uint8Array =>
  typeof part === 'string'
    ? new TextEncoder().encode(part)
    : new Uint8Array(part.buffer, part.byteOffset, part.byteLength);

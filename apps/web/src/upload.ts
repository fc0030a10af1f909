import { sha256, toBase64 } from '@entropick/platform';
import { Refusal } from './refusal.js';

const MOST_BYTES = 200 * 2 ** 20;

/** A file as it was when it was chosen. Its checksum tells it from every other. */
export class Upload {
  constructor(
    readonly name: string,
    readonly sha256: string,
    readonly blob: Blob,
  ) {}

  /** Takes a copy in memory: a File cannot be read once it has changed on disk, and a result must match what was read. */
  static async of(file: File): Promise<Upload> {
    if (file.size > MOST_BYTES)
      throw new Refusal(
        `${file.name} is past the page's limit of ${MOST_BYTES / 2 ** 20} MiB. Use the command line for it.`,
      );
    const bytes = new Uint8Array(await file.arrayBuffer());
    return new Upload(file.name, await checksum(bytes), new Blob([bytes]));
  }

  toJSON(): { name: string; sha256: string } {
    return { name: this.name, sha256: this.sha256 };
  }
}

/** The browser's own hash is far faster, but a page that comes by plain HTTP lacks it. */
async function checksum(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  if (!crypto.subtle) return sha256().update(bytes).hex();
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export const base64Of = async (blob: Blob): Promise<string> => toBase64(new Uint8Array(await blob.arrayBuffer()));

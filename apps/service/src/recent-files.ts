import { createHash } from 'node:crypto';
import { BODY_BYTES } from './settings.js';

const KEEP_MS = 300_000;
const MOST_FILES = 200;

export class FileGone extends Error {
  readonly statusCode = 410;
}

/** The files of recent previews, in memory, so that a client can name one by its SHA-256 and need not send it again. */
export class RecentFiles {
  /** The least recently used first. */
  private readonly files = new Map<string, { content: Buffer; expiry: NodeJS.Timeout }>();

  keep(content: Buffer, sha256: string = createHash('sha256').update(content).digest('hex')): void {
    this.drop(sha256);
    this.files.set(sha256, { content, expiry: setTimeout(() => this.drop(sha256), KEEP_MS).unref() });
    let bytes = [...this.files.values()].reduce((sum, file) => sum + file.content.length, 0);
    for (const [oldest, file] of this.files) {
      if (bytes <= BODY_BYTES && this.files.size <= MOST_FILES) break;
      bytes -= file.content.length;
      this.drop(oldest);
    }
  }

  take(sha256: string): Buffer {
    const content = this.files.get(sha256)?.content;
    if (!content)
      throw new FileGone('The service no longer holds a file that the request names. Send the file itself.');
    this.keep(content, sha256);
    return content;
  }

  private drop(sha256: string): void {
    clearTimeout(this.files.get(sha256)?.expiry);
    this.files.delete(sha256);
  }
}

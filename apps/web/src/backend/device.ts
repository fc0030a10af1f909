// What the static page keeps in the browser's IndexedDB. docs/page.md states the format.
import { clear, createStore, delMany, getMany, keys, set, type UseStore } from 'idb-keyval';
import type { Draft } from '../form/form.js';
import { filesOf, type Problem } from '../problem.js';
import { Refusal } from '../refusal.js';
import { Upload } from '../upload.js';
import type { Job } from './job.js';

const FORMAT_VERSION = 1;

export interface SavedDraft {
  readonly draft: Draft;
  /** Whether no answer holds its question. */
  readonly isUnsolved: boolean;
}

export interface SavedAnswer {
  readonly job: Job;
  readonly problem: Problem;
  readonly checkpoint?: string;
}

/** In `values`, a file is its name and checksum. Its content is kept once, under `file:` and that checksum. */
interface Stored {
  readonly formatVersion: number;
  readonly values: Record<string, unknown>;
}

const checksumOf = (value: unknown): string | undefined => (value as Partial<Upload> | undefined)?.sha256;

export class Device {
  /** Told why something could not be kept. The page goes on without. */
  onTrouble?: (text: string) => void;
  private store?: UseStore;
  private turn: Promise<unknown> = Promise.resolve();

  /** Pages under different paths of one host keep their work apart. */
  constructor(private readonly name: string) {}

  async draft(): Promise<SavedDraft | undefined> {
    const [saved] = await this.read<{ isUnsolved: boolean }>('draft');
    return saved && { draft: saved.values as Draft, isUnsolved: saved.isUnsolved };
  }

  async answers(): Promise<SavedAnswer[]> {
    const saved = await this.read<Omit<SavedAnswer, 'problem'>>('answer:');
    return saved.map(({ job, values, checkpoint }) => ({ job, problem: values, checkpoint }));
  }

  keepDraft({ draft, isUnsolved }: SavedDraft): Promise<void> {
    return this.write('draft', draft, { isUnsolved });
  }

  keepAnswer({ job, problem, checkpoint }: SavedAnswer): Promise<void> {
    return this.write(`answer:${job.id}`, problem, { job, checkpoint });
  }

  /** Removes an answer, if one is named, and every file that nothing names any more. */
  forget(id?: string): Promise<void> {
    return this.inTurn(async (store) => {
      if (id !== undefined) await delMany([`answer:${id}`], store);
      const all = await keys<string>(store);
      const records = await getMany<Stored | undefined>(
        all.filter((key) => !key.startsWith('file:')),
        store,
      );
      if (records.some((record) => record?.formatVersion !== FORMAT_VERSION)) return;
      const named = new Set(
        records.flatMap((record) => Object.values(record!.values).map((value) => `file:${checksumOf(value)}`)),
      );
      await delMany(
        all.filter((key) => key.startsWith('file:') && !named.has(key)),
        store,
      );
    });
  }

  clear(): Promise<void> {
    return this.inTurn((store) => clear(store));
  }

  private write(key: string, values: Problem, rest: object): Promise<void> {
    return this.inTurn(async (store) => {
      const present = new Set(await keys(store));
      for (const [, { sha256, blob }] of filesOf(values))
        if (!present.has(`file:${sha256}`)) await set(`file:${sha256}`, blob, store);
      await set(key, { formatVersion: FORMAT_VERSION, values: JSON.parse(JSON.stringify(values)), ...rest }, store);
    }).catch((error) => this.onTrouble?.(error.message));
  }

  private read<T>(prefix: string): Promise<(Stored & T)[]> {
    return this.inTurn(async (store) => {
      const records = await getMany<Stored & T>(
        (await keys<string>(store)).filter((key) => key.startsWith(prefix)),
        store,
      );
      const known = records.filter((record): record is Stored & T => record?.formatVersion === FORMAT_VERSION);
      if (known.length < records.length)
        this.onTrouble?.('A later release of this page has saved work here, which this one cannot show.');
      for (const { values } of known)
        for (const [key, value] of Object.entries(values)) {
          const sha256 = checksumOf(value);
          const [blob] = sha256 ? await getMany<Blob | undefined>([`file:${sha256}`], store) : [];
          if (blob) values[key] = new Upload((value as Upload).name, sha256!, blob);
        }
      return known;
    }).catch((error) => (this.onTrouble?.(error.message), []));
  }

  /** One step at a time, so that no file is removed between being kept and being named. */
  private inTurn<T>(step: (store: UseStore) => Promise<T>): Promise<T> {
    const done = this.turn.then(() => step((this.store ??= createStore(this.name, 'work'))));
    this.turn = done.catch(() => undefined);
    return done.catch((error) => {
      throw new Refusal(
        `This browser does not let the page change what it keeps (${error?.name}). Download the answers that you need.`,
        507,
      );
    });
  }
}

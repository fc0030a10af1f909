import { randomUUID } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, messageOf, type Result } from '@entropick/core';
import type { Timeline } from 'entropick/host';
import Database from 'libsql';

export type JobState = 'queued' | 'running' | 'done' | 'cancelled' | 'failed';

export interface Job {
  readonly id: string;
  readonly state: JobState;
  readonly label: string;
  readonly createdAt: string;
  readonly result: Result | null;
  readonly error: string | null;
}

/** The database's version is how many of these it has had. Only ever append. */
const MIGRATIONS = [
  `CREATE TABLE jobs (
     position INTEGER PRIMARY KEY AUTOINCREMENT, id TEXT NOT NULL UNIQUE, state TEXT NOT NULL,
     label TEXT NOT NULL, created_at TEXT NOT NULL, error TEXT, result TEXT);
   CREATE INDEX jobs_by_state ON jobs (state, position);
   CREATE TABLE problems (id TEXT PRIMARY KEY, body TEXT NOT NULL);
   CREATE TABLE checkpoints (id TEXT PRIMARY KEY, body TEXT NOT NULL);`,
  // The timeline of the jobs that this one went on from.
  'ALTER TABLE problems ADD COLUMN earlier TEXT;',
];

const COLUMNS = 'id, state, label, created_at AS createdAt, error';
type Stored = Omit<Job, 'result'> & { result: string | null };
const toJob = ({ id, state, label, createdAt, error, result }: Stored): Job => ({
  id,
  state,
  label,
  createdAt,
  error,
  result: result ? JSON.parse(result) : null,
});

export const isComplete = ({ state, result }: Partial<Job>): boolean =>
  state === 'done' && result?.status !== 'time-limit' && result?.status !== 'node-limit';

/** The jobs in SQLite. Every write is on disk when its call returns. */
export class Store {
  private readonly database: Database.Database;

  constructor(folder: string) {
    const path = join(folder, 'entropick.db');
    try {
      mkdirSync(folder, { recursive: true });
      this.database = new Database(path);
      // The exclusive lock keeps a second service from running the same jobs.
      this.database.exec(
        'PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; BEGIN EXCLUSIVE; COMMIT;',
      );
    } catch (error) {
      const cause = /locked/.test(messageOf(error)) ? 'another service is using it' : messageOf(error);
      throw new InputError(`${path} cannot be opened: ${cause}. Choose another --data folder.`);
    }
    const [{ user_version: version }] = this.all<{ user_version: number }>('PRAGMA user_version');
    if (version > MIGRATIONS.length)
      throw new InputError(
        `${path} has version ${version}, and this release reads up to ${MIGRATIONS.length}. Upgrade Entropick.`,
      );
    try {
      MIGRATIONS.forEach(
        (migration, i) =>
          i >= version &&
          this.transaction(() => this.database.exec(`${migration} PRAGMA user_version = ${i + 1};`)),
      );
      this.run("UPDATE jobs SET state = 'queued' WHERE state = 'running'");
    } catch (error) {
      throw new InputError(`${path} cannot be written: ${messageOf(error)}. Check the room on its disk.`);
    }
  }

  add(label: string, body: string, checkpoint?: string, earlier?: Timeline): string {
    const id = randomUUID();
    this.transaction(() => {
      this.run(
        "INSERT INTO jobs (id, state, label, created_at) VALUES (?, 'queued', ?, ?)",
        id,
        label,
        new Date().toISOString(),
      );
      this.run('INSERT INTO problems VALUES (?, ?, ?)', id, body, earlier ? JSON.stringify(earlier) : null);
      if (checkpoint !== undefined) this.saveCheckpoint(id, checkpoint);
    });
    return id;
  }

  get(id: string): Job | undefined {
    return this.all<Stored>(`SELECT ${COLUMNS}, result FROM jobs WHERE id = ?`, id).map(toJob)[0];
  }

  /** The newest first, without the bulky parts of their results. */
  list(limit: number, offset: number): { jobs: Job[]; total: number } {
    const brief = "json_remove(result, '$.explanation', '$.sweep', '$.statistics.history') AS result";
    const jobs = this.all<Stored>(
      `SELECT ${COLUMNS}, ${brief} FROM jobs ORDER BY position DESC LIMIT ? OFFSET ?`,
      limit,
      offset,
    ).map(toJob);
    return { jobs, total: this.all<{ total: number }>('SELECT count(*) AS total FROM jobs')[0].total };
  }

  queued(): string[] {
    return this.all<{ id: string }>("SELECT id FROM jobs WHERE state = 'queued' ORDER BY position").map(
      ({ id }) => id,
    );
  }

  text(table: 'problems' | 'checkpoints', id: string): string | undefined {
    return this.all<{ body: string }>(`SELECT body FROM ${table} WHERE id = ?`, id)[0]?.body;
  }

  earlier(id: string): Timeline | undefined {
    const [row] = this.all<{ earlier: string | null }>('SELECT earlier FROM problems WHERE id = ?', id);
    return row?.earlier ? JSON.parse(row.earlier) : undefined;
  }

  saveCheckpoint(id: string, body: string): void {
    this.run('INSERT OR REPLACE INTO checkpoints SELECT id, ? FROM jobs WHERE id = ?', body, id);
  }

  /** What is not given stays as it is. A search that is complete needs no checkpoint. */
  update(id: string, { state, result, error }: Partial<Job>): void {
    this.transaction(() => {
      this.run(
        'UPDATE jobs SET state = coalesce(?, state), result = coalesce(?, result), error = coalesce(?, error) WHERE id = ?',
        state ?? null,
        result ? JSON.stringify(result) : null,
        error ?? null,
        id,
      );
      if (isComplete({ state, result })) this.run('DELETE FROM checkpoints WHERE id = ?', id);
    });
  }

  remove(id: string): void {
    this.transaction(() =>
      ['jobs', 'problems', 'checkpoints'].forEach((table) => this.run(`DELETE FROM ${table} WHERE id = ?`, id)),
    );
  }

  /** Changes nothing, and fails where the disk takes no write. */
  probe(): void {
    this.database.exec(`PRAGMA user_version = ${MIGRATIONS.length}`);
  }

  close(): void {
    try {
      this.database.exec('PRAGMA journal_mode = DELETE; PRAGMA locking_mode = NORMAL; SELECT count(*) FROM jobs;');
    } catch {
      // On a full disk the write-ahead log stays, and the next start reads it.
    }
    this.database.close();
  }

  /** SQLite itself rolls back after a failed write. libsql's own wrapper then does so again, and throws that error instead. */
  private transaction(write: () => void): void {
    this.database.exec('BEGIN');
    try {
      write();
      this.database.exec('COMMIT');
    } catch (error) {
      if (this.database.inTransaction) this.database.exec('ROLLBACK');
      throw error;
    }
  }

  private all<T>(sql: string, ...values: unknown[]): T[] {
    return this.database.prepare(sql).all(values) as T[];
  }

  private run(sql: string, ...values: unknown[]): void {
    this.database.prepare(sql).run(values);
  }
}

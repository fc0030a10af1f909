import { LIMITS, type Limits } from 'entropick/host';

export interface ServiceOptions {
  readonly host: string;
  readonly port: number;
  /** The folder of the database. */
  readonly data: string;
  readonly token?: string;
  /** Where a proxy shows the service, such as https://entropick.example.org. */
  readonly publicOrigin?: string;
  /** How many jobs run at a time, and how many more may wait. */
  readonly jobs?: number;
  readonly queue?: number;
  readonly maxSeconds?: number;
  readonly checkpointInterval?: number;
  readonly plugin?: readonly string[];
  readonly redis?: string;
  /** Takes a line of JSON per event. */
  readonly log?: { write(line: string): unknown };
}

export const BODY_BYTES: number = 100 * 2 ** 20;
export const MOST_PARTS = 200;
/** Lower than the command's, since several requests may be in memory at once. */
export const REQUEST_LIMITS: Limits = {
  ...LIMITS,
  bytes: 200 * 2 ** 20,
  cells: 25_000_000,
  order: 5000,
  candidates: 200_000,
};

/** What the operator decides for every job. */
export interface JobPolicy {
  readonly maxSeconds: number;
  readonly threads: number;
  readonly checkpointInterval: number;
  readonly plugin?: readonly string[];
  readonly redis?: string;
}

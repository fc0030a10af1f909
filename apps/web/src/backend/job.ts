import type { JobResult } from 'entropick/host';

export interface Job {
  readonly id: string;
  readonly state: 'queued' | 'running' | 'done' | 'cancelled' | 'failed';
  readonly label: string;
  readonly createdAt: string;
  readonly result: JobResult | null;
  readonly error: string | null;
}

export const hasEnded = ({ state }: Job): boolean => state !== 'queued' && state !== 'running';

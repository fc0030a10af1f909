import { operationCount } from '@entropick/linalg';
import type { Question } from '../problem/question.js';

/** In the units of `operationCount`, on a slow machine. */
const WORK_PER_SECOND = 1e10;
/** What each extra may take once the time limit has come. */
const SECONDS = { members: 0.3, randomScores: 0.1 };

/** Whether the time is up, or would be after the `coming` work. */
export type IsLate = (coming?: number) => boolean;

/**
 * Tells when one of a result's extras has had its share of the time, starting now. It counts work and not the clock, so
 * that a small problem's result is whole on any machine.
 */
export function overtime({ search }: Question, secondsSpent: number, extra: keyof typeof SECONDS): IsLate {
  const left = Math.max(0, (search.timeLimit ?? Infinity) - secondsSpent);
  const end = operationCount() + WORK_PER_SECOND * (left / 2 + SECONDS[extra]);
  return (coming = 0) => operationCount() + coming > end;
}

/** The seconds before its time limit at which a search must end, so that a large result is ready in time. */
export function reserveFor({ dataset, size, maxSize, search }: Question): number {
  const n = dataset.names.list.length;
  const picks = size ?? maxSize ?? 0;
  const { covariance, features } = dataset;
  // A covariance is copied once, and a factor is passed over many times for each pick.
  const passes = covariance ? 100 * covariance.values.length : 150 * picks * (features?.matrix.values.length ?? 0);
  const work = dataset.design ? 0 : 12 * picks ** 2 * n + passes;
  return Math.min(search.timeLimit! / 2, Math.max(0, work / WORK_PER_SECOND - SECONDS.randomScores));
}

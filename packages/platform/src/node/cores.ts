import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { posix } from 'node:path';

/** A file's text, or nothing. */
type Read = (path: string) => string;

function readOrNothing(path: string): string {
  try {
    return readFileSync(path, 'latin1');
  } catch {
    return '';
  }
}

/** The folders of this process's CPU control group and its ancestors, under cgroup v1 or v2. */
function groupFolders(read: Read): string[] {
  const groups = read('/proc/self/cgroup');
  const own = /^\d+:(?:[^:]*,)?cpu(?:,[^:]*)?:(.*)$/m.exec(groups);
  const group = (own ?? /^0::(.*)$/m.exec(groups))?.[1];
  const kind = own ? / - cgroup \S+ (\S*,)?cpu(,|$)/ : / - cgroup2 /;
  const mount =
    group &&
    read('/proc/self/mountinfo')
      .split('\n')
      .find((line) => kind.test(line));
  if (!mount) return [];
  const [root, point] = mount.split(' ').slice(3);
  // A container's mount starts at its own group, and hides those above.
  const below = posix.relative(root, group).split('/');
  const steps = below[0] === '..' ? [] : below.filter(Boolean);
  return [point, ...steps.map((_, i) => posix.join(point, ...steps.slice(0, i + 1)))];
}

/** The cores' worth of time that control groups allow; Infinity without a quota. */
export function cpuQuota(read: Read = readOrNothing): number {
  const quotas = groupFolders(read).map((folder) => {
    const text =
      read(`${folder}/cpu.max`) || `${read(`${folder}/cpu.cfs_quota_us`)} ${read(`${folder}/cpu.cfs_period_us`)}`;
    const [quota, period] = text.trim().split(/\s+/).map(Number);
    return quota > 0 && period > 0 ? quota / period : Infinity;
  });
  return Math.min(...quotas);
}

let quota: number | undefined;

/** Node 20 counts the host's cores, whatever a container's quota. */
export function usableCores(): number {
  quota ??= process.platform === 'linux' ? cpuQuota() : Infinity;
  return Math.min(availableParallelism(), Math.ceil(quota));
}

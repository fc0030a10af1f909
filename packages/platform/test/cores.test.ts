import { expect, test } from 'vitest';
import { cpuQuota } from '../src/node/cores.js';

const v2 = (group, root = '/') => ({
  '/proc/self/cgroup': `0::${group}\n`,
  '/proc/self/mountinfo': `21 1 0:5 / /proc rw - proc proc rw\n30 21 0:26 ${root} /cg rw,nosuid shared:4 - cgroup2 cgroup2 rw\n`,
});
const v1 = (group, root) => ({
  '/proc/self/cgroup': `5:cpuset:/other\n4:cpu,cpuacct:${group}\n0::/\n`,
  '/proc/self/mountinfo': `31 21 0:27 / /set rw - cgroup cgroup rw,cpuset\n32 21 0:28 ${root} /cg rw - cgroup cgroup rw,cpu,cpuacct\n`,
});
const cfs = (folder, quota) => ({
  [`${folder}/cpu.cfs_quota_us`]: `${quota}\n`,
  [`${folder}/cpu.cfs_period_us`]: '100000\n',
});

test.each([
  ['no control groups', {}, Infinity],
  ['v2 without a quota', { ...v2('/'), '/cg/cpu.max': 'max 100000\n' }, Infinity],
  ['a v2 container', { ...v2('/'), '/cg/cpu.max': '150000 100000\n' }, 1.5],
  [
    'a tighter ancestor',
    { ...v2('/a/b'), '/cg/a/cpu.max': '100000 50000\n', '/cg/a/b/cpu.max': '800000 100000\n' },
    2,
  ],
  ['a group outside the mount', { ...v2('/elsewhere', '/pod'), '/cg/cpu.max': '300000 100000\n' }, 3],
  ['a v1 container', { ...v1('/docker/x', '/docker/x'), ...cfs('/cg', 400000) }, 4],
  ['a v1 job on a host', { ...v1('/slurm/7', '/'), ...cfs('/cg', -1), ...cfs('/cg/slurm/7', 50000) }, 0.5],
])('the quota under %s', (_name, files, cores) => {
  expect(cpuQuota((path) => files[path] ?? '')).toBe(cores);
});

// Replays a recorded tree under the scheduler's rules for handing work over. The figures are a simulation.
import { basename } from 'node:path';
import { range } from '../../packages/core/dist/index.js';
import { DEFAULT_SETTINGS, Engine } from '../../packages/engine/dist/index.js';
import { defaultRegistry as registry } from '../../packages/entropick/dist/index.js';
import { readDataset, Reader } from '../../packages/io/dist/index.js';
import { handOver } from '../../packages/scheduler/dist/index.js';
import { printTable } from './measure.mjs';

const THREAD_START_MS = 100;

async function record({ file, size }) {
  const { covariance, names } = await readDataset(new Reader(), { covariance: file });
  const criterion = registry.find('criterion', 'entropy');
  const shape = { size, include: [], exclude: [], neutral: 0 };
  const problem = {
    ...shape,
    criterion: 'entropy',
    n: covariance.rows,
    rows: [],
    copies: 1,
    data: criterion.prepare({ ...shape, names: names.list, covariance }),
  };
  const providers = registry.providersFor(criterion).filter(({ autoUpTo }) => autoUpTo);
  const branchingFor = () => registry.find('branching', 'learned');
  const engine = new Engine({
    problem,
    criterion,
    providers,
    race: true,
    strategy: registry.find('search', 'max'),
    branchingFor,
    heuristics: registry.list('heuristic'),
    settings: { ...DEFAULT_SETTINGS, purge: false },
  });
  let began = performance.now();
  for (engine.begin(); !engine.opened;) engine.step();
  const serialMs = performance.now() - began;
  const { frontier } = engine;
  const sample = frontier.list();
  began = performance.now();
  for (let i = 0; i < 20; i++) structuredClone(sample);
  const copyMs = (performance.now() - began) / 20 / Math.max(1, sample.length);

  const nodes = new WeakMap();
  const nodeOf = (subproblem) =>
    nodes.get(subproblem) ??
    nodes.set(subproblem, { bound: subproblem.bound, ms: 0, children: [] }).get(subproblem);
  const [pop, push] = [frontier.pop.bind(frontier), frontier.push.bind(frontier)];
  let current;
  frontier.pop = () => {
    const subproblem = pop();
    current = nodeOf(subproblem);
    return subproblem;
  };
  frontier.push = (child, dive) => (current.children.push(nodeOf(child)), push(child, dive));
  const roots = sample.map(nodeOf);
  while (!engine.idle) {
    began = performance.now();
    engine.step();
    current.ms = performance.now() - began;
  }
  engine.release();
  return { roots, serialMs, copyMs, count: engine.counts.nodes };
}

/** Queues ascend by bound. Every other one of the best goes, and at least one stays. */
function split(queue, most) {
  const given = [];
  for (let at = queue.length - 1; at > 0 && given.length < most; at -= 2) given.push(...queue.splice(at, 1));
  return given;
}

function add(queue, nodes) {
  for (const node of nodes) queue.splice(queue.findLastIndex(({ bound }) => bound <= node.bound) + 1, 0, node);
}

/** Member 0 is the lead. Each acts only between its own nodes, and each end of a message pays half its copying. */
function simulate({ roots, serialMs, copyMs }, count) {
  const members = range(count).map((id) => ({
    queue: [],
    time: id === 0 ? serialMs : Infinity,
    idleFrom: THREAD_START_MS,
    asked: false,
  }));
  const [lead, ...workers] = members;
  add(lead.queue, roots);
  let mail = [];
  let now = serialMs;
  const cost = (nodes) => 0.02 + (copyMs * nodes.length) / 2;
  const coordinate = () => {
    for (const { nodes } of mail.filter(({ time }) => time <= now)) {
      add(lead.queue, nodes);
      now += cost(nodes);
    }
    mail = mail.filter(({ time, nodes }) => time > now || !lead.queue.includes(nodes[0]));
    let wanted = Number(lead.queue.length <= 1) - mail.length;
    for (const worker of workers) {
      if (worker.asked) wanted--;
      if (worker.time < Infinity || worker.idleFrom > now) continue;
      const given = split(lead.queue, handOver(count).leased);
      if (given.length === 0) wanted++;
      else {
        add(worker.queue, given);
        worker.time = (now += cost(given)) + cost(given);
      }
    }
    const donors = workers
      .filter(({ time, asked }) => time < Infinity && !asked)
      .sort((a, b) => (b.queue.at(-1)?.bound ?? 0) - (a.queue.at(-1)?.bound ?? 0));
    for (const donor of donors.slice(0, Math.max(0, wanted))) donor.asked = true;
  };
  for (;;) {
    const member = members.reduce((a, b) => (b.time < a.time ? b : a));
    now = member.time;
    if (member === lead) coordinate();
    else if (member.asked && member.queue.length > 1) {
      const nodes = split(member.queue, handOver(count).given);
      mail.push({ nodes, time: (now += cost(nodes)) });
      member.asked = false;
    }
    const node = member.queue.pop();
    if (node) add(member.queue, node.children);
    if (node) member.time = now + node.ms;
    else if (member !== lead) Object.assign(member, { time: Infinity, idleFrom: now, asked: false });
    else if (mail.length === 0 && workers.every(({ time }) => time === Infinity)) return now;
    else lead.time = now + 0.05;
  }
}

export async function simulation({ cases }) {
  const rows = [];
  for (const problem of cases) {
    const tree = await record(problem);
    const [one, ...many] = [1, 2, 8, 64].map((count) => simulate(tree, count));
    const speedUps = Object.fromEntries(
      [2, 8, 64].map((count, i) => [`simulated, ${count} threads`, one / many[i]]),
    );
    rows.push({
      'matrix, size': `${basename(problem.file)}, ${problem.size}`,
      nodes: tree.count,
      seconds: one / 1000,
      'serial start': tree.serialMs / 1000,
      ...speedUps,
    });
  }
  printTable(rows);
}

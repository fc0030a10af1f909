// Seeded questions that combine the side conditions. Each comes with its own score, which uses no code of the product.
import { EigenvalueDecomposition, inverse, Matrix, pseudoInverse, SingularValueDecomposition } from 'ml-matrix';
import { between, oneOf, someOf } from '../../../../tooling/testing/awkward-rows.js';
import { block, gramOf, table } from '../../../../tooling/testing/index.js';

const upTo = (count) => [...Array(count).keys()];
const sum = (values) => values.reduce((a, b) => a + b, 0);
const mean = (values) => sum(values) / values.length;
const MONOTONE = ['variance', 'remote', 'generalized', 'd-optimal', 'a-optimal', 'i-optimal'];

/** Gaussian elimination of the given sites. One that the others determine makes the determinant zero. */
function given(covariance, sites) {
  let left = covariance;
  let logDet = 0;
  for (const j of sites) {
    const pivot = left[j];
    logDet += pivot[j] > 1e-9 ? Math.log(pivot[j]) : -Infinity;
    if (pivot[j] > 1e-9) left = left.map((row) => row.map((value, k) => value - (row[j] * pivot[k]) / pivot[j]));
  }
  return { left, logDet };
}

function scoreOfSites(criterion, covariance, targets) {
  const all = upTo(covariance.length);
  const logDet = (sites) => given(covariance, sites).logDet;
  const others = (sites) => all.filter((j) => !sites.includes(j));
  const scores = {
    entropy: logDet,
    'mutual-information': (sites) => logDet(sites) + logDet(others(sites)) - logDet(all),
    remote: (sites) =>
      logDet(sites) === -Infinity
        ? -Infinity
        : logDet(targets) - given(given(covariance, sites).left, targets).logDet,
    variance(sites) {
      const { left } = given(covariance, sites);
      const meanOf = (matrix) => mean((targets.length > 0 ? targets : all).map((j) => matrix[j][j]));
      return -Math.log(Math.max(meanOf(left), 1e-12 * meanOf(covariance)));
    },
    generalized(sites) {
      const values = new EigenvalueDecomposition(new Matrix(block(covariance, sites))).realEigenvalues;
      const [first, second = 0] = values.sort((a, b) => b - a);
      return second > 1e-9 ? Math.log(first * second) : -Infinity;
    },
  };
  return (picks) => scores[criterion](picks.map(({ row }) => row));
}

function attributes(next, n) {
  return upTo(n).map((j) => ({
    name: `c${j}`,
    team: `t${between(next, 0, n - 2)}`,
    price: between(next, 1, 9) / 10,
  }));
}

const TERMS = {
  constant: () => [1],
  linear: ({ x, y }) => [1, x / 30, y / 30],
  '~ I(x^2)': ({ x }) => [1, (x * x) / 1000],
};

/** By the bordered system of universal kriging. */
function scoreUnderTrend(covariance, terms, targets) {
  const rankOf = (sites) =>
    new SingularValueDecomposition(
      sites.map((j) => terms[j]),
      { autoTranspose: true },
    ).diagonal.filter((value) => value > 1e-8).length;
  const q = rankOf([...terms.keys()]);
  return (picks) => {
    const sites = picks.map(({ row }) => row);
    if (rankOf(sites) < q) return -Infinity;
    const columnOf = (j) => [...sites.map((i) => covariance[i][j]), ...terms[j]];
    const borders = terms[0].map((_, l) => [...sites.map((i) => terms[i][l]), ...terms[0].map(() => 0)]);
    const inverted = pseudoInverse([...sites.map(columnOf), ...borders], 1e-15);
    const left = (j) =>
      covariance[j][j] -
      Matrix.rowVector(columnOf(j))
        .mmul(inverted)
        .dot(Matrix.rowVector(columnOf(j)));
    const aimed = targets.length > 0 ? targets : [...terms.keys()];
    return -Math.log(Math.max(mean(aimed.map(left)), 1e-12 * mean(aimed.map((j) => covariance[j][j]))));
  };
}

function onSites(next) {
  const n = between(next, 7, 9);
  const onKernel = next() < 0.5;
  const twins = !onKernel && next() < 0.6;
  const criterion = oneOf(next, [
    'entropy',
    'variance',
    'remote',
    'generalized',
    twins ? 'remote' : 'mutual-information',
  ]);
  const added = onKernel ? oneOf(next, [0, 0, 1, 2]) : 0;
  const places = someOf(next, 49, n + added).map((cell) => ({ x: 10 * (cell % 7), y: 10 * Math.floor(cell / 7) }));
  const distance = (i, j) => Math.hypot(places[i].x - places[j].x, places[i].y - places[j].y);
  const rows = attributes(next, n).map((row, j) => ({ ...row, ...places[j] }));
  const targets = criterion === 'remote' || (criterion === 'variance' && next() < 0.3) ? [n - 1] : [];
  const options = { criterion, sites: rows };
  if (targets.length > 0) options.targets = [`c${n - 1}`];
  if (criterion === 'generalized') options.top = 2;
  const inPlace = upTo(added).map((k) => n + k);
  let covariance;
  if (onKernel) {
    covariance = table(n + added, n + added, (i, j) => Math.exp(-distance(i, j) / 30) + (i === j ? 0.1 : 0));
    Object.assign(options, { kernel: 'exponential', range: 30, nugget: 0.1 });
    if (added > 0) options.existing = inPlace.map((j) => ({ name: `c${j}`, ...places[j] }));
    // A site in place may be a row of the main table too.
    if (added > 0 && next() < 0.5) {
      options.existing.push({ name: 'c0', ...places[0] });
      inPlace.push(0);
    }
  } else {
    const loadings = table(n, n + 2, (i, j) =>
      j < 2 ? between(next, -3, 3) : Number(j === i + 2) * between(next, 1, 3),
    );
    for (let k = twins ? between(next, 1, 4) : 0; k > 0; k--) {
      const [copy, original] = someOf(next, n - 1, 2);
      loadings[copy] = loadings[original];
    }
    covariance = gramOf(loadings);
    Object.assign(options, { covariance, names: rows.map(({ name }) => name) });
  }
  if (next() < 0.3) options.minDistance = oneOf(next, [15, 20, 25]);
  // Planes and constants are kept by the grid's symmetries, and a covariate is not.
  const trend = criterion === 'variance' && !twins && oneOf(next, [undefined, 'constant', 'linear', '~ I(x^2)']);
  if (trend) options.trend = trend;
  const score = trend
    ? scoreUnderTrend(covariance, places.map(TERMS[trend]), targets)
    : scoreOfSites(criterion, covariance, targets);
  return { options, rows, inPlace, targets, distance, score, add: between(next, 2, 4), made: [] };
}

const WEIGHTS = {
  gaussian: () => 1,
  binomial: (value) => Math.exp(value) / (1 + Math.exp(value)) ** 2,
  poisson: Math.exp,
};

/** With a family, the model is c + exp(u·a) + v·b at c = −1, u = 0.3 and v = 0.2. With a `ratio`, the blocks are random. */
function scoreOfRuns(criterion, settings, blockCount, { prior, family, ratio }) {
  const fixedBlocks = ratio === undefined ? blockCount : 1;
  const terms = (row, at) => {
    const [a, b] = settings[row];
    const root = family ? Math.sqrt(WEIGHTS[family](-1 + Math.exp(0.3 * a) + 0.2 * b)) : 1;
    const blocks = upTo(fixedBlocks - 1).map((k) => Number(at === k + 1));
    return [1, family ? a * Math.exp(0.3 * a) : a, b, ...blocks].map((value) => root * value);
  };
  const order = terms(0, 0).length;
  const region = new Matrix(upTo(settings.length).flatMap((row) => upTo(fixedBlocks).map((at) => terms(row, at))));
  const moments = region.gram().div(region.rows);
  return (picks) => {
    const runs = new Matrix(picks.map(({ row, block: at }) => terms(row, at ?? 0)));
    const errors = table(
      picks.length,
      picks.length,
      (i, j) => Number(i === j) + (ratio ?? 0) * Number(picks[i].block === picks[j].block),
    );
    const information = runs.transpose().mmul(inverse(errors)).mmul(runs);
    for (let j = 0; j < 3; j++) information.set(j, j, information.get(j, j) + prior);
    const values = new SingularValueDecomposition(information).diagonal;
    if (values.at(-1) < 1e-9) return -Infinity;
    if (criterion === 'd-optimal') return sum(values.map(Math.log));
    const dispersion = inverse(information);
    return -Math.log(criterion === 'a-optimal' ? dispersion.trace() / order : dispersion.mmul(moments).trace());
  };
}

function onRuns(next) {
  const kind = oneOf(next, ['plain', 'plain', 'blocks', 'random', 'split', 'split']);
  const n = between(next, 5, 7);
  const criterion = oneOf(next, ['d-optimal', 'a-optimal', 'i-optimal']);
  const added = oneOf(next, [0, 0, 1, 2]);
  // A split plot needs several runs at each level. Where all of this grid is taken, it has symmetries.
  const inGrid = (cell) => (cell < 6 ? [2 * (cell % 2) - 1, (cell >> 1) - 1] : [0, 2 * cell - 14]);
  const settings =
    kind === 'split' || (kind === 'random' && next() < 0.5)
      ? upTo(n + added).map(inGrid)
      : someOf(next, 25, n + added).map((cell) => [(cell % 5) - 2, 1.5 * Math.floor(cell / 5)]);
  // A run that was made may be one of the candidates.
  const made = added > 0 && next() < 0.5 ? [1] : [];
  if (made.length > 0) settings[n] = settings[1];
  const run = (j) => ({ name: `c${j === n ? (made[0] ?? j) : j}`, a: settings[j][0], b: settings[j][1] });
  const rows = attributes(next, n).map((row, j) => ({ ...row, ...run(j) }));
  const inPlace = upTo(added).map((k) => n + k);
  const third = kind === 'split' && next() < 0.5 ? [between(next, 1, 2)] : [];
  const blocks = kind === 'plain' ? undefined : [between(next, 2, 3), 2, ...third];
  const prior = oneOf(next, [0, 0, 0.5]);
  const ratio = ['random', 'split'].includes(kind) ? oneOf(next, [0, 0.3, 1, 1, 20]) : undefined;
  const family = next() < 0.3 ? oneOf(next, ratio > 0 ? ['gaussian'] : Object.keys(WEIGHTS)) : undefined;
  const options = {
    criterion,
    candidates: rows,
    model: family ? 'c + exp(u*a) + v*b' : '~ a + b',
    ...(family && { family, parameters: 'c=-1,u=0.3,v=0.2' }),
    replicates: oneOf(next, [undefined, 2]),
    blocks: blocks?.join(),
    varianceRatio: ratio,
    hardToChange: kind === 'split' ? 'a' : undefined,
    existing: added > 0 ? inPlace.map(run) : undefined,
    prior: prior ? table(3, 3, (i, j) => prior * Number(i === j)) : undefined,
  };
  const scoreOf = scoreOfRuns(criterion, settings, blocks ? blocks.length + Math.sign(added) : 1, {
    prior,
    family,
    ratio,
  });
  const isSplit = (picks) =>
    picks.some(
      (i) =>
        i.block < blocks.length &&
        picks.some((j) => i.block === j.block && settings[i.row][0] !== settings[j.row][0]),
    );
  const score = (picks) => (kind === 'split' && isSplit(picks) ? -Infinity : scoreOf(picks));
  return { options, rows, inPlace, targets: [], score, blocks, made, add: between(next, 3, 4) };
}

/** Rows are numbered as in the main table, with those of --existing after them. */
export function drawQuestion(next) {
  const question = { include: [], exclude: [], ...(next() < 0.5 ? onSites(next) : onRuns(next)) };
  const { options, rows, blocks } = question;
  if (next() < 0.35 && options.varianceRatio === undefined) options.group = 'team';
  if (next() < 0.25) question.include = [2];
  if (next() < 0.25 && rows[3].team !== rows[2].team) question.exclude = [3];
  for (const key of ['include', 'exclude'])
    if (question[key].length > 0) options[key] = question[key].map((j) => `c${j}`);
  if (next() < 0.4) {
    question.tenths = between(next, 8, 30);
    options.constraint = `sum(price) <= ${question.tenths / 10}`;
  }
  if (next() < 0.3 && question.made.length === 0) {
    const opening = table(1, 4, () => between(next, 0, 6))[0];
    question.costs = upTo(rows.length + question.inPlace.filter((j) => j >= rows.length).length).map((j) => {
      const location = j < 4 ? j : between(next, 0, 3);
      return {
        name: `c${j}`,
        location: `L${location}`,
        cost: between(next, 1, 4),
        location_cost: opening[location],
      };
    });
    Object.assign(options, { costs: question.costs }, oneOf(next, [{}, {}, { maxLocations: 2 }]), {
      budget: between(next, 8, 28),
    });
  }
  question.free = !blocks && MONOTONE.includes(options.criterion) && next() < 0.4;
  return question;
}

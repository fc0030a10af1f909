// The power of a two-sided test at 5% of one coefficient.

const LEVEL = 0.05;
/** Past so many degrees of freedom, the t distribution is taken as it is there: the power moves by under 3e-5. */
const MOST_FREEDOM = 100_000;
/** A coefficient of so many standard errors is found with certainty, to 12 digits, even with one degree of freedom. */
const CERTAIN = 100;

/**
 * The terms t_j of the series I_x(j + ½, ν/2) = t_j + t_(j+1) + …, for the regularised incomplete beta function.
 * With x = c²/(c² + ν), the whole sum is the probability that a t variable lies within ±c.
 */
function betaTerms(x: number, freedom: number): number[] {
  // Γ((ν + 1)/2) / (Γ(3/2)·Γ(ν/2)), from its value at one or two degrees of freedom.
  let ratio = freedom % 2 === 1 ? 2 / Math.PI : 1;
  for (let nu = 2 - (freedom % 2); nu < freedom; nu += 2) ratio *= (nu + 1) / nu;
  const terms = [ratio * Math.sqrt(x) * (1 - x) ** (freedom / 2)];
  for (let j = 0; terms[j] > 1e-17 * terms[0]; j++)
    terms.push((terms[j] * x * (j + (freedom + 1) / 2)) / (j + 1.5));
  return terms;
}

const sum = (terms: readonly number[]): number => terms.reduce((a, b) => a + b, 0);
const known = new Map<number, number[]>();

/** Those terms at the test's critical value, which lies between 1.95 and 12.8. */
function criticalTerms(freedom: number): number[] {
  let [low, high] = [1.95, 12.8];
  const termsAt = (c: number): number[] => betaTerms((c * c) / (c * c + freedom), freedom);
  while (high - low > 1e-11) {
    const middle = (low + high) / 2;
    if (sum(termsAt(middle)) < 1 - LEVEL) low = middle;
    else high = middle;
  }
  return termsAt(low);
}

/** For a coefficient of `size` standard errors. The noncentral t² is a Poisson mixture of beta variables. */
export function powerOf(size: number, degrees: number): number {
  if (!(size < CERTAIN)) return 1;
  const freedom = Math.min(degrees, MOST_FREEDOM);
  const terms = known.get(freedom) ?? known.set(freedom, criticalTerms(freedom)).get(freedom)!;
  const mean = (size * size) / 2;
  let [missed, within, logWeight] = [0, sum(terms), -mean];
  for (const [j, term] of terms.entries()) {
    missed += Math.exp(logWeight) * within;
    within -= term;
    logWeight += Math.log(mean / (j + 1));
  }
  return Math.min(1, 1 - missed);
}

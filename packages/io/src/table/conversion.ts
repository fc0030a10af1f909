// The units of readings that agencies mix, and the way from one to another.

/** By what they measure: each spelling, in lower case, with its size. */
const SIZES: Record<string, Record<string, number>> = {
  mass: { kg: 1e3, g: 1, mg: 1e-3, ug: 1e-6, ng: 1e-9 },
  amount: { mol: 1, mmol: 1e-3, umol: 1e-6, nmol: 1e-9 },
  volume: { m3: 1e3, l: 1, dl: 0.1, ml: 1e-3, ft3: 28.316846592 },
  length: {
    km: 1e3,
    m: 1,
    meters: 1,
    metres: 1,
    cm: 0.01,
    mm: 1e-3,
    ft: 0.3048,
    feet: 0.3048,
    in: 0.0254,
    inches: 0.0254,
    mi: 1609.344,
  },
  time: { s: 1, min: 60, h: 3600, hr: 3600, d: 86_400, day: 86_400 },
  share: { '%': 0.01, ppm: 1e-6, ppb: 1e-9 },
  pressure: { pa: 1, hpa: 100, kpa: 1e3, mbar: 100, bar: 1e5, psi: 6894.757293168 },
  temperature: { k: 1, c: 1, f: 5 / 9 },
};
/** In kelvin. */
const ZEROS: Record<string, number | undefined> = { c: 273.15, f: 273.15 - 160 / 9 };
const SHORT_FORMS = new Map([
  ['cfs', 'ft3/s'],
  ['mph', 'mi/h'],
  ['partspermillion', 'ppm'],
  ['partsperbillion', 'ppb'],
]);

function plainForm(unit: string): string {
  const plain = unit
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^[([]|[)\]]$|[\s^_°]/g, '')
    .replace('μ', 'u')
    .replace(/^deg(rees?)?(?=[cf])|(?<=c)elsius|(?<=f)ahrenheit/g, '');
  return SHORT_FORMS.get(plain) ?? plain;
}

/** A simple unit, or one over another. */
function measureOf(unit: string): { kind: string; size: number; zero: number } | undefined {
  const words = plainForm(unit).split('/');
  const kinds = words.map((word) => Object.keys(SIZES).find((kind) => Object.hasOwn(SIZES[kind], word)));
  if (words.length > 2 || kinds.includes(undefined)) return undefined;
  const [above, below = 1] = words.map((word, k) => SIZES[kinds[k]!][word]);
  return { kind: kinds.join('/'), size: above / below, zero: ZEROS[words.join('/')] ?? 0 };
}

export const isKnownUnit = (unit: string): boolean => measureOf(unit) !== undefined;

/** Undefined where either is unknown, or they measure different things. */
export function conversion(from: string, to: string): ((value: number) => number) | undefined {
  if (plainForm(from) === plainForm(to)) return (value) => value;
  const [given, wanted] = [measureOf(from), measureOf(to)];
  if (!given || given.kind !== wanted?.kind) return undefined;
  return (value) => (value * given.size + (given.zero - wanted.zero)) / wanted.size;
}

export const isSameUnit = (first: string, second: string): boolean =>
  Math.abs((conversion(first, second)?.(1) ?? NaN) - 1) < 1e-12;

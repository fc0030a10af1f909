// A question in one line, for a list of jobs.

interface Listed {
  readonly key: string;
  readonly label: string;
  readonly group: string;
  readonly input?: unknown;
}

const MOST = { name: 100, value: 40, all: 400 };
const AMOUNTS = { sizes: 'sizes', add: 'adding', maxSize: 'size up to', size: 'size', blocks: 'blocks of' };
/** Of the data's options, those that most often set two questions apart. */
const TELLING = ['model', 'range', 'fit', 'trend', 'where', 'existing', 'holdout'];

const cut = (text: string, most: number): string => (text.length > most ? `${text.slice(0, most - 1)}…` : text);
const nameOf = (file: unknown): string | undefined => (file as { name?: string } | undefined)?.name;

/** The input and the amount, and then the goal and the conditions. */
export function questionLabel(
  problem: Readonly<Record<string, unknown>>,
  options: readonly Listed[],
  criteria: readonly { readonly name: string; readonly goal?: string }[],
): string {
  const isGiven = (key: string): boolean => problem[key] !== undefined;
  const source = options.find(({ key, input }) => input && isGiven(key))?.key ?? '';
  const input = nameOf(problem[source]) ?? (source === 'factor' ? 'factors' : 'inline data');
  const [amount, word] = Object.entries(AMOUNTS).find(([key]) => isGiven(key)) ?? ['', ''];
  const shown = (key: string): string => cut(nameOf(problem[key]) ?? String(problem[key]), MOST.value);
  const criterion = criteria.find(({ name }) => name === problem.criterion);
  const conditions = options
    .filter(({ key, group }) => (group === 'Question' || TELLING.includes(key)) && isGiven(key))
    .filter(({ key }) => key !== amount && key !== 'criterion')
    .map(({ key, label }) => `${label.replace(/ \(optional\)$|[:,].*/, '')}: ${shown(key)}`);
  const parts = [
    `${cut(input, MOST.name)}, ${word} ${shown(amount)}`,
    criterion?.goal ?? criterion?.name,
    ...conditions,
  ];
  return cut(parts.filter(Boolean).join(' · '), MOST.all).replace(/\p{Cc}/gu, '');
}

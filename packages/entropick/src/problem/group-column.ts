import { type DataOptions, type Dataset, type Reader, textsOf } from '@entropick/io';

export interface Group {
  readonly name: string;
  readonly members: readonly number[];
}

/** A candidate without a value is a group of its own, and so is one from --existing or a target. */
export function groupsOf(
  {
    dataset,
    targets,
    reader,
    options,
  }: { dataset: Dataset; targets: readonly number[]; reader: Reader; options: DataOptions },
  heading: string,
): Group[] {
  const groups = new Map<string | number, { name: string; members: number[] }>();
  const apart = new Set([...targets, ...(dataset.existing ?? [])]);
  textsOf(reader, dataset, heading, 'group', options).forEach((text, j) => {
    const key = apart.has(j) ? j : (text ?? j);
    if (!groups.has(key))
      groups.set(key, { name: typeof key === 'string' ? key : dataset.names.list[j], members: [] });
    groups.get(key)!.members.push(j);
  });
  return [...groups.values()];
}

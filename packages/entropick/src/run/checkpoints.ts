import { InputError, messageOf, type OptionValue } from '@entropick/core';
import { mention, say, type Text } from '@entropick/core/internal';
import { checkWritable, writeWhole } from '@entropick/io';
import type { Snapshot } from '@entropick/scheduler';
import { fileExists, readText } from '#platform';
import type { SearchOptions } from '../options/options.js';
import type { Formulation } from '../problem/formulation.js';
import { ascending } from '../problem/model.js';
import type { Question } from '../problem/question.js';

/** Where checkpoints go and come from, as text. */
export interface CheckpointStore {
  readonly place: string;
  readonly saved?: string;
  readonly note?: Text;
  /** The caller knows that `saved` is of this very data, which then need not be hashed. */
  readonly sameData?: boolean;
  readonly save?: (checkpoint: string) => void;
}

export function fileStore({ checkpoint, resume }: SearchOptions): CheckpointStore | undefined {
  if (checkpoint === undefined && resume === undefined) return undefined;
  const read = (path: string, option: string): string => {
    try {
      return readText(path);
    } catch (error) {
      throw new InputError(
        `${path}: the checkpoint cannot be read (${messageOf(error).split(',')[0]}). Check the path.`,
        option,
      );
    }
  };
  if (checkpoint === undefined) return { place: resume!, saved: read(resume!, 'resume') };
  checkWritable(checkpoint, 'checkpoint');
  const existing = fileExists(checkpoint) ? read(checkpoint, 'checkpoint') : '';
  if (!/^(\{"format":"entropick-checkpoint"|$)/.test(existing)) {
    throw new InputError(
      `${checkpoint} exists and is not a checkpoint. Choose another path, or remove it.`,
      'checkpoint',
    );
  }
  const saved = resume === undefined ? undefined : read(resume, 'resume');
  // A forgotten --resume must not cost the hours that the file holds.
  let displaced = existing === saved ? '' : existing;
  return {
    place: resume ?? '',
    saved,
    note:
      displaced &&
      say`${checkpoint} held an earlier search, which is now in ${checkpoint}.old. To go on from it, use ${mention('resume')}.`,
    save(text) {
      if (displaced) writeWhole(`${checkpoint}.old`, displaced);
      displaced = '';
      writeWhole(checkpoint, text);
    },
  };
}

/** A file may be moved or renamed between a stop and a resume. */
const withoutFileName = (value: OptionValue): unknown =>
  typeof value === 'object' && 'cells' in value ? [value.columns, value.cells] : value;

/** All that the fingerprint covers beyond the data. Its form is part of the checkpoint format. */
export function identityOf({ question, size, identity }: Formulation): unknown[] {
  const { criterion, criterionOptions, dataset, search, maxSize } = question;
  const { top, targets: _targets, ...own } = criterionOptions;
  return [
    [criterion.name, criterion.fingerprint ?? []].flat().join(': '),
    identity.candidates,
    maxSize === undefined ? size : { upTo: size },
    identity.sets.map(ascending),
    identity.constraints.map(({ indices, values, sense, rhs }) => [indices, values, sense, rhs]),
    identity.spending,
    top,
    identity.replicates,
    search.best ?? 1,
    search.cutoff,
    ...Object.entries(own)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([key, value]) => [key, withoutFileName(value)]),
    ...identity.others,
    ...(dataset.existing ? [{ existing: dataset.existing }] : []),
  ];
}

/** How one kind of saved state is written and read, and which searches it holds. */
interface Codec<State> {
  encode(state: State, fingerprint: string): string;
  decode(text: string, fingerprint: string, place: string): State;
  searches(state: State): Snapshot[];
}

/** The state to go on from, and how to save a later one. A failure to save is a warning, since the search can go on. */
export function openCheckpoint<State>(
  { reader, search }: Question,
  store: CheckpointStore,
  fingerprint: string,
  { encode, decode, searches }: Codec<State>,
): { resume?: State; save?: (state: State) => void } {
  const resume = store.saved === undefined ? undefined : decode(store.saved, fingerprint, store.place);
  if (resume && search.symmetry === 'off' && searches(resume).some(({ symmetric }) => symmetric))
    throw new InputError(
      say`${store.place}: the search so far has relied on symmetry. Resume it without ${mention('symmetry')} off, or start again.`,
      'symmetry',
    );
  if (store.note) reader.note('checkpoint', store.note, 'resume');
  const save = (state: State): void => {
    try {
      store.save!(encode(state, fingerprint));
    } catch (error) {
      reader.warn(
        'checkpoint',
        `a checkpoint was not saved, and the search went on. ${messageOf(error)}`,
        'checkpoint',
      );
    }
  };
  return { resume, save: store.save && save };
}

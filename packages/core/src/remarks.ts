import { fixesIn, partsOf, type Text } from './message.js';
import type { Remark } from './result.js';

function remark(severity: 'note' | 'warning', code: string, text: Text, option?: string): Remark {
  const parts = partsOf(text);
  const printed = severity === 'warning' ? `Warning: ${text}` : String(text);
  return { code, text: printed, ...(option && { option }), severity, parts, fixes: fixesIn(parts) };
}

export const note = (code: string, text: Text, option?: string): Remark => remark('note', code, text, option);

/** For what may well change the answer. */
export const warning = (code: string, text: Text, option?: string): Remark => remark('warning', code, text, option);

/** The two fields in which every kind of result holds its remarks. */
export const noted = (remarks: readonly Remark[]): { notes: string[]; remarks: Remark[] } => ({
  notes: remarks.map(({ text }) => text),
  remarks: [...remarks],
});

/** Without the repeats that several searches of one question give. */
export const distinct = (remarks: readonly Remark[]): Remark[] => [
  ...new Map(remarks.map((each) => [each.text, each])).values(),
];

const FENCE = /^ {0,3}(?:```|~~~)[\w -]{0,30}\r?$/gm;

/** A table pasted from a chat or a Markdown page: the text in its one code fence, with the rest as comments. */
export function unfenced(text: string): { text: string; inside: string } {
  const fences = text.includes('```') || text.includes('~~~') ? [...text.matchAll(FENCE)] : [];
  if (fences.length !== 2) return { text, inside: text };
  const [start, end] = [fences[0].index + fences[0][0].length, fences[1].index];
  const commented = (part: string): string => part.replace(/^(?=.*\S)/gm, '#! ');
  const inside = text.slice(start, end);
  return { text: commented(text.slice(0, start)) + inside + commented(text.slice(end)), inside };
}

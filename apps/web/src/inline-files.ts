import { toBase64 } from '@entropick/platform';
import { filesOf, type Problem } from './problem.js';

/** As the library and a problem file take it. */
export async function withInlineFiles(problem: Problem): Promise<Problem> {
  const inlined = { ...problem };
  for (const [key, file] of filesOf(problem))
    inlined[key] = { name: file.name, base64: toBase64(new Uint8Array(await file.arrayBuffer())) };
  return inlined;
}

import { InputError } from '@entropick/core';

/** glpk.js is under the GPL, so no bundler may take it in: it is fetched from a folder beside the bundle. */
export async function importGlpk(): Promise<typeof import('glpk.js/node')> {
  const path = 'glpk/glpk.js';
  const { href } = new URL(path, import.meta.url);
  try {
    return await import(/* @vite-ignore */ /* webpackIgnore: true */ href);
  } catch {
    throw new InputError(
      `Constraints need ${href}, which cannot be loaded. Serve it and glpk.wasm from the package glpk.js.`,
    );
  }
}

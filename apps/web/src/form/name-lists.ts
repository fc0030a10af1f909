// A list of names as a field holds it: commas between, and quotes around a name that needs them.

export const splitNames = (text: string): string[] =>
  Array.from(
    text.matchAll(/\s*"((?:[^"]|"")*)"\s*|[^,]+/g),
    ([plain, quoted]) => quoted?.replaceAll('""', '"') ?? plain.trim(),
  ).filter((name) => name !== '');

export const joinNames = (names: readonly unknown[]): string =>
  names
    .map((name) => (/[,"]|^[@#\s]/.test(String(name)) ? `"${String(name).replaceAll('"', '""')}"` : name))
    .join(', ');

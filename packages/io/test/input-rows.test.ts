import { expect, test } from 'vitest';
import { readDataset, Reader } from '../src/index.js';

const ITEMS = { text: 'name,x,y\na,1,5\nb,2,3\nNA,NA,NA\nc,3,9\nd,4,1\ne,5,7\n' };
const WIDE = { text: 'date,a,b,c,d,e\n2024-01-01,1,,4,7,2\n2024-01-02,3,,,1,9\n2024-01-03,2,,,5,4\n' };
const TURNED = { text: 'site,2024-01-01,2024-01-02,2024-01-03\na,1,3,2\nb,,,\nc,4,1,9\nd,7,1,5\n' };
const LONG = { text: 's,t,v\na,1,NA\nb,1,4\nc,1,2\nd,1,3\nb,2,1\nc,2,8\nd,2,5\n' };

test.each([
  [
    { sites: ITEMS, kernel: 'gaussian', range: 1, where: 'y > 4' },
    { a: 0, c: 3, e: 5 },
  ],
  [
    { candidates: ITEMS, skipLines: '3', existing: [{ x: 0, y: 0 }] },
    { a: 0, c: 3, d: 4, e: 5, 'existing 1': undefined },
  ],
  [
    { features: ITEMS, where: 'x >= 4' },
    { d: 4, e: 5 },
  ],
  [
    { factor: ['p=0,1', 'q=0,1'], where: 'p == 1' },
    { 2: 1, 4: 3 },
  ],
  [{ observations: WIDE }, { a: 0, d: 3, e: 4 }],
  [
    { observations: WIDE, ignore: 'a' },
    { d: 3, e: 4 },
  ],
  [
    { observations: TURNED, where: 'site != "c"' },
    { a: 0, d: 3 },
  ],
  [
    { observations: LONG, long: 's,t,v', where: 's != "c"' },
    { b: 1, d: 3 },
  ],
])("each candidate knows its place in the user's table %#", async (options, expected) => {
  const { names, inputRows } = await readDataset(new Reader(), options);
  expect(Object.fromEntries(names.list.map((name, j) => [name, inputRows[j]]))).toEqual(expected);
});

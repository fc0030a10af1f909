// Derives the airport files in test-data/ from the vega-datasets package: npm install && npm start
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { asyncBufferFromFile, parquetReadObjects } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import Papa from 'papaparse';

const AIRPORTS = 100;
const source = (name) => fileURLToPath(new URL(`node_modules/vega-datasets/data/${name}`, import.meta.url));
const save = (name, rows) =>
  writeFileSync(new URL(`../../test-data/${name}`, import.meta.url), `${Papa.unparse(rows, { newline: '\n' })}\n`);

const known = new Map(
  Papa.parse(readFileSync(source('airports.csv'), 'utf8'), { header: true }).data.map((airport) => [
    airport.iata,
    airport,
  ]),
);
const flights = await parquetReadObjects({
  file: await asyncBufferFromFile(source('flights-3m.parquet')),
  compressors,
  columns: ['date', 'delay', 'origin'],
});
const tallies = new Map();
for (const { date, delay, origin } of flights) {
  const day = new Date(date).toISOString().slice(0, 10);
  if (day >= '2001-07') continue;
  if (!tallies.has(origin)) tallies.set(origin, { flights: 0, days: new Map() });
  const tally = tallies.get(origin);
  const [sum, count] = tally.days.get(day) ?? [0, 0];
  tally.days.set(day, [sum + Number(delay), count + 1]);
  tally.flights++;
}

const contiguous = (code) => known.has(code) && !['AK', 'HI', 'PR', 'VI'].includes(known.get(code).state);
const busiest = [...tallies.keys()]
  .filter(contiguous)
  .sort((a, b) => tallies.get(b).flights - tallies.get(a).flights);
const codes = busiest.slice(0, AIRPORTS).sort();
const allDays = [...new Set(codes.flatMap((code) => [...tallies.get(code).days.keys()]))].sort();
const meanDelay = (code, day) => {
  const [sum, count] = tallies.get(code).days.get(day) ?? [];
  return count ? Number((sum / count).toFixed(1)) : null;
};
const readings = allDays.map((day) => codes.map((code) => meanDelay(code, day)));
save('airport-delays.csv', [['date', ...codes], ...readings.map((row, t) => [allDays[t], ...row])]);
save('airports.csv', [
  ['name', 'city', 'state', 'longitude', 'latitude', 'flights'],
  ...codes.map((code) => {
    const { city, state, longitude, latitude } = known.get(code);
    return [
      code,
      city,
      state,
      Number(longitude).toFixed(3),
      Number(latitude).toFixed(3),
      tallies.get(code).flights,
    ];
  }),
]);

const complete = readings.filter((row) => !row.includes(null));
const means = codes.map((_, j) => complete.reduce((sum, row) => sum + row[j], 0) / complete.length);
const covariance = (i, j) =>
  complete.reduce((sum, row) => sum + (row[i] - means[i]) * (row[j] - means[j]), 0) / (complete.length - 1);
save('airport-covariance.csv', [
  codes,
  ...codes.map((_, i) => codes.map((_, j) => Number(covariance(i, j).toFixed(3)))),
]);
console.log(`${codes.length} airports, ${allDays.length} days, ${complete.length} of them complete`);

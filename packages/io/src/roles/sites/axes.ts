import { wordsOf } from '../../table/headings.js';

export interface Axis {
  readonly geographic: boolean;
  /** 0 for east, 1 for north and 2 for up. */
  readonly position: number;
  /** Of several columns for one axis, the lowest goes first. */
  readonly rank: number;
}

const [LONGITUDE, LATITUDE] = [
  'longitude|longitud|longitudine|lon|long|lng|länge|laenge|längengrad',
  'latitude|latitud|latitudine|lat|breite|breitengrad',
];
const UNIT = '( (dd|deg|degrees|m|km))?';
const PLANE =
  '(coord|coords|coordinate|koordinate|pos|position|utm|point|centroid|center|centre|proj|loc|location|grid|site|station|m|km|ft|meters|metres|wgs ?84|nad ?\\d\\d|\\d{2,5}[ns]?)';
const beside = (word: string): string => `^(${PLANE} ?){0,2}(${word})( ?${PLANE}){0,2}$`;

/** Each axis's headings, the plainest first. */
const HEADINGS: [geographic: boolean, position: number, patterns: string[]][] = [
  ...[LONGITUDE, LATITUDE].map((words, position): [boolean, number, string[]] => [
    true,
    position,
    [
      `^(${words.split('|')[0]})${UNIT}$`,
      `^(${words})${UNIT}$`,
      `^(?=.*(dec|dd|wgs)).*(^| |dec|[xy])(${words})( |$|dd|wgs|dec)`,
      `(^| )(geo|gps|[xy])?(${words})( |\\d|$)`,
    ],
  ]),
  [
    false,
    0,
    [
      `^x${UNIT}$`,
      `^easting${UNIT}$`,
      '(^| )(eastings?|rechtswert|ostwert)( |$)',
      beside('x|east'),
      '^(coords x1|utm ?e|e utm)$',
      '^e$',
    ],
  ],
  [
    false,
    1,
    [
      `^y${UNIT}$`,
      `^northing${UNIT}$`,
      '(^| )(northings?|hochwert|nordwert)( |$)',
      beside('y|north'),
      '^(coords x2|utm ?n|n utm)$',
      '^n$',
    ],
  ],
  [false, 2, [`^z${UNIT}$`, beside('z')]],
];
const AXES = HEADINGS.flatMap(([geographic, position, patterns]) =>
  patterns.map((pattern, rank) => ({ geographic, position, rank, pattern: new RegExp(pattern) })),
);
const ABOUT_AN_AXIS =
  /(^| )(min|minutes?|sec|seconds?|dir|direction|hem|hemisphere|ns|ew|err|error|acc|accuracy|acy|uncertainty|datum|cd|name|term|sd)( |$)/;

/** The coordinate that a heading names, as agencies and GIS programs write it. */
export function axisNamed(heading: string): Axis | undefined {
  const words = wordsOf(heading);
  return ABOUT_AN_AXIS.test(words) ? undefined : AXES.find(({ pattern }) => pattern.test(words));
}

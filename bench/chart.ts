// Draws the README's chart from the rows of one run.

import { INCLUDES_JOB } from './everyday-races.ts';
import { formatRatio, type Result } from './race.ts';
import { SCRIPTS } from './samples.ts';

const SERIES = [
  { length: 24, color: '#9ecae1' },
  { length: 200, color: '#08519c' },
];
const WIDTH = 720;
const LEFT = 90;
const TOP = 64;
const BAR = 13;
const GROUP = SERIES.length * BAR + 8;
const TICKS = [0.5, 1, 2, 5, 10, 20];

/** The scale is logarithmic, so that twice as slow is as long a bar as twice as fast. */
function xOf(ratio: number): number {
  return Math.round(LEFT + 20 + 145 * Math.log(ratio / TICKS[0]));
}

function label(x: number, y: number, text: string, attributes = ''): string {
  return `<text x="${x}" y="${y}" ${attributes}>${text}</text>`;
}

function bar(ratio: number, y: number, color: string): string {
  const [from, to] = [xOf(Math.min(1, ratio)), xOf(Math.max(1, ratio))];
  return `<rect x="${from}" y="${y}" width="${to - from}" height="${BAR - 2}" fill="${color}"/>${label(to + 5, y + BAR - 3, formatRatio(ratio))}`;
}

export function drawChart(results: readonly Result[]): string {
  const languages = Object.keys(SCRIPTS);
  const bottom = TOP + languages.length * GROUP;
  const ratioOf = (language: string, length: number): number => {
    const subject = new RegExp(`^${language}, ${length}\\b`);
    const row = results.find(
      (result) => result.job === INCLUDES_JOB && subject.test(result.subject),
    );
    if (row === undefined)
      throw new Error('the chart needs the everyday suite on the auto backend');
    return row.peers[0].nanoseconds / row.nanoseconds;
  };
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom + 28}" font-family="sans-serif" font-size="12">`,
    '<title>Speed of caselessIncludes over toLowerCase().includes()</title>',
    '<rect width="100%" height="100%" fill="#fff"/>',
    label(
      16,
      24,
      'Filtering a list: caselessIncludes, times faster than toLowerCase().includes()',
      'font-size="15" font-weight="bold"',
    ),
    ...SERIES.map(
      ({ length, color }, index) =>
        `<rect x="${16 + index * 130}" y="36" width="12" height="12" fill="${color}"/>${label(33 + index * 130, 46, `${length} code units`)}`,
    ),
    ...TICKS.map(
      (tick) =>
        `<path d="M${xOf(tick)} ${TOP - 6}V${bottom}" stroke="${tick === 1 ? '#333' : '#e3e3e3'}"/>${label(xOf(tick), bottom + 16, `${tick}×`, 'text-anchor="middle"')}`,
    ),
    ...languages.flatMap((language, row) => [
      label(16, TOP + row * GROUP + BAR + 3, language),
      ...SERIES.map(({ length, color }, index) =>
        bar(ratioOf(language, length), TOP + row * GROUP + index * BAR, color),
      ),
    ]),
    '</svg>\n',
  ].join('\n');
}

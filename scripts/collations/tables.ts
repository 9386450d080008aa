// The weights of the named collations, as the servers give them.

import { readFileSync } from 'node:fs';
import { type Contraction, encodeWeights, type Row } from '../../lib/data/weight-layout.ts';
import { isSurrogate, LAST_CODE_POINT } from '../../lib/strings/utf16.ts';
import { resolveExtra } from '../extras/load.ts';
import type { MysqlClient } from '../servers/mysql.ts';
import type { PostgresqlClient } from '../servers/postgresql.ts';
import { renumbering } from './uca-weights.ts';

const REPLACEMENT_CHARACTER = 0xfffd;
const TEXTS_PER_QUERY = 65_536;

const codePointsOf = (text: string): number[] =>
  Array.from(text, (character) => character.codePointAt(0) as number);

/** The text of each code point. A surrogate's is U+FFFD, which is what a driver sends for it. */
function everyCharacter(): string[] {
  return Array.from({ length: LAST_CODE_POINT + 1 }, (_, codePoint) =>
    String.fromCodePoint(isSurrogate(codePoint) ? REPLACEMENT_CHARACTER : codePoint),
  );
}

/** `WEIGHT_STRING` of each text, as 16-bit numbers. */
async function weightStrings(
  client: MysqlClient,
  collation: string,
  texts: readonly string[],
): Promise<Row[]> {
  const batches: Row[][] = [];
  for (let start = 0; start < texts.length; start += TEXTS_PER_QUERY) {
    const batch = texts.slice(start, start + TEXTS_PER_QUERY);
    const [rows] = await client.query<{ weights: string }>(
      `SELECT HEX(WEIGHT_STRING(CONVERT(UNHEX(utf8) USING utf8mb4) COLLATE ${collation})) AS weights
       FROM JSON_TABLE(?, '$[*]' COLUMNS (id FOR ORDINALITY, utf8 VARCHAR(99) PATH '$')) AS texts
       ORDER BY id`,
      [JSON.stringify(batch.map((text) => Buffer.from(text).toString('hex')))],
    );
    batches.push(
      rows.map(({ weights }) => (weights.match(/..../g) ?? []).map((hex) => Number(`0x${hex}`))),
    );
  }
  return batches.flat();
}

/** The contractions of Unicode's default table. A server may have any of them, or none. */
export function defaultContractions(): string[] {
  const file = resolveExtra('cldr/3rdparty/cldr/common/uca/allkeys_DUCET.txt');
  return Array.from(readFileSync(file, 'utf8').matchAll(/^\w+(?: \w+)+(?= *;)/gm), ([digits]) =>
    String.fromCodePoint(...digits.split(' ').map((hex) => Number(`0x${hex}`))),
  );
}

/** A collation of MySQL or MariaDB that follows the Unicode Collation Algorithm. */
export async function ucaTable(client: MysqlClient, collation: string): Promise<string> {
  const rows = await weightStrings(client, collation, everyCharacter());
  const renumber = renumbering(rows);
  const candidates = defaultContractions();
  const contractions = (await weightStrings(client, collation, candidates))
    .map((row, index): Contraction => [codePointsOf(candidates[index]), row])
    .filter(([text, row]) => String(row) !== String(text.flatMap((codePoint) => rows[codePoint])));
  return encodeWeights(
    rows.map(renumber),
    contractions.map(([text, row]) => [text, renumber(row)]),
  );
}

/** The weights of utf8mb4_general_ci are code points as they are. */
export async function generalTable(client: MysqlClient): Promise<string> {
  return encodeWeights(await weightStrings(client, 'utf8mb4_general_ci', everyCharacter()), []);
}

/** A collation that compares the code points of a mapping. */
export function mappingTable(map: (character: string) => string): string {
  return encodeWeights(everyCharacter().map(map).map(codePointsOf), []);
}

/** `citext` compares what `lower` gives. */
export async function citextTable(client: PostgresqlClient): Promise<string> {
  const { rows } = await client.query<{ upper: string; lower: string }>(
    `SELECT chr(code) AS upper, lower(chr(code)) AS lower
     FROM generate_series(1, ${LAST_CODE_POINT}) AS code
     WHERE CASE WHEN code NOT BETWEEN 0xD800 AND 0xDFFF THEN lower(chr(code)) <> chr(code) END`,
  );
  const lowercase = new Map(rows.map(({ upper, lower }) => [upper, lower]));
  return mappingTable((character) => lowercase.get(character) ?? character);
}

// Writes values as TypeScript source.

import type { RunTable } from '../../lib/data/run-layout.ts';

const LINE_WIDTH = 100;

/** One file of lib/data/generated: its name, and its source below the common header. */
export interface Table {
  readonly file: string;
  readonly source: string;
}

/** Indented lines, with as many pieces on each as fit. */
function wrap(pieces: readonly string[]): string {
  const lines = [''];
  for (const piece of pieces) {
    if (lines[lines.length - 1].length + piece.length + 1 >= LINE_WIDTH) lines.push('');
    lines[lines.length - 1] += ` ${piece}`;
  }
  return lines.map((line) => ` ${line}`).join('\n');
}

function arrayLiteral(items: readonly unknown[]): string {
  return `[\n${wrap(items.map((item) => `${JSON.stringify(item)},`))}\n]`;
}

/** An exported array. */
export function arrayConstant(
  comment: string,
  name: string,
  type: string,
  items: readonly unknown[],
): string {
  return `/** ${comment} */\nexport const ${name}: readonly ${type}[] = ${arrayLiteral(items)};\n`;
}

/** An exported union of literals. */
export function unionType(comment: string, name: string, members: readonly unknown[]): string {
  const body = wrap(members.map((member) => `| ${JSON.stringify(member)}`));
  return `/** ${comment} */\nexport type ${name} =\n${body};\n`;
}

/** A `RunTable` as an object literal. */
export function runTable({ values, runs }: RunTable<unknown>): string {
  return `{ values: ${arrayLiteral(values)}, runs: \`${runs}\` }`;
}

/** An exported string, which must have no quote or backslash. Its line breaks are not part of it. */
export function stringConstant(comment: string, name: string, text: string): string {
  const lines = text.match(new RegExp(`.{1,${LINE_WIDTH - 2}}`, 'g')) ?? [];
  return `/** ${comment} */\nexport const ${name}: string = '\\\n${lines.join('\\\n')}';\n`;
}

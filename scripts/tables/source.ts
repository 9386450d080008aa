// Writes values as TypeScript source.

const LINE_WIDTH = 100;

/** One file of lib/data/generated: its name, and its source below the common header. */
export interface Table {
  readonly file: string;
  readonly source: string;
}

/** An exported array, with as many items on each line as fit. */
export function arrayConstant(
  comment: string,
  name: string,
  type: string,
  items: readonly unknown[],
): string {
  const lines = [''];
  for (const item of items) {
    const text = ` ${JSON.stringify(item)},`;
    if (lines[lines.length - 1].length + text.length >= LINE_WIDTH) lines.push('');
    lines[lines.length - 1] += text;
  }
  const body = lines.map((line) => ` ${line}\n`).join('');
  return `/** ${comment} */\nexport const ${name}: readonly ${type}[] = [\n${body}];\n`;
}

// A filter that masks the terms of a list, from the standard input to the standard output.
//
//   tail -f app.log | npx tsx examples/redact.ts secrets.txt
//
// The list has one term a line. With --whole-word, `Ann` is left alone in `Anna`. Bytes that are
// not UTF-8 are passed on as they are.

import { readFile } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { parseArgs } from 'node:util';
import { parseWordList, Redactor } from 'icu-strings/redact';

/** Skipping bad bytes would let a log in UTF-16 through unread, so its byte-order mark is refused. */
async function* unlessUtf16(log: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let isFirst = true;
  for await (const chunk of log) {
    const isUtf16 = isFirst && ['fffe', 'feff'].includes(chunk.toString('hex', 0, 2));
    if (isUtf16) throw new Error('the log looks like UTF-16, so convert it to UTF-8 first');
    isFirst = false;
    yield chunk;
  }
}

try {
  const { values, positionals } = parseArgs({
    options: { 'whole-word': { type: 'boolean' } },
    allowPositionals: true,
  });
  if (positionals.length !== 1) throw new Error('usage: redact.ts [--whole-word] LIST < LOG');

  const terms = parseWordList(await readFile(positionals[0]));
  if (terms.length === 0) throw new Error('the list has no terms, so nothing would be masked');
  const redactor = new Redactor(terms, { wholeWord: values['whole-word'], malformed: 'skip' });
  await pipeline(process.stdin, unlessUtf16, (log) => redactor.redactStream(log), process.stdout);
} catch (error) {
  // A reader such as `head` may leave early.
  const { code, message } = error as NodeJS.ErrnoException;
  if (code !== 'EPIPE') {
    console.error(message);
    process.exitCode = 1;
  }
}

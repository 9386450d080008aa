// Redacts a web stream of bytes that comes one byte at a time, and logs the result.

import { CaselessSearcher } from 'icu-strings';

const searcher = new CaselessSearcher(['masło', 'red fox'], { normalize: 'search' });

function stream() {
  const bytes = new TextEncoder().encode('MASLO, Masło and a red\n fox 😀');
  return new ReadableStream({
    start(controller) {
      for (const byte of bytes) controller.enqueue(Uint8Array.of(byte));
      controller.close();
    },
  });
}

async function main() {
  const starts = [];
  for await (const { start } of searcher.findAllInStream(stream())) starts.push(start);
  const bytes = [];
  for await (const part of searcher.replaceAllInStream(stream(), '*')) bytes.push(...part);
  console.log(`${starts}: ${new TextDecoder().decode(Uint8Array.from(bytes))}`);
}

main();

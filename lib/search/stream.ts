// The stream methods. `for await` does the rest: it asks for a chunk only when a result is wanted,
// and closes the source when the consumer stops or anything throws.

import { wrongType } from '../arguments.ts';
import { isLead } from '../utf16.ts';
import type { Match, Text } from './match.ts';
import { checkReplacement, type Replacement, replacerFor } from './replacer.ts';
import type { Search } from './search.ts';
import { ChunkWindows } from './windows/chunk-windows.ts';
import { isBytes } from './windows/utf8.ts';

/** A Node stream, a web stream, a generator, an array or the like. */
export type Chunks<Chunk extends Text> = Iterable<Chunk> | AsyncIterable<Chunk>;

function checkChunks(chunks: unknown): void {
  const isIterable =
    typeof chunks === 'object' &&
    chunks !== null &&
    (Symbol.asyncIterator in chunks || Symbol.iterator in chunks);
  if (!isIterable || isBytes(chunks)) {
    throw wrongType('chunks', 'an iterable or async iterable of strings or of Uint8Arrays', chunks);
  }
}

async function* matchesOf(windows: ChunkWindows, chunks: Chunks<Text>): AsyncGenerator<Match> {
  for await (const chunk of chunks) {
    for (const window of windows.windowsOf(chunk)) {
      // `yield*` would also wait a turn for each window that has no match.
      for (const match of windows.matchesIn(window, false)) yield match;
    }
  }
  yield* windows.matchesIn(windows.last(), true);
}

export function findAllInStream(search: Search, chunks: Chunks<Text>): AsyncGenerator<Match> {
  checkChunks(chunks);
  return matchesOf(new ChunkWindows(search), chunks);
}

async function* replacedChunks(
  windows: ChunkWindows,
  chunks: Chunks<Text>,
  replacement: Replacement,
): AsyncGenerator<Text> {
  // A lead surrogate at the end of a result may find its trail at the start of the next.
  let lead = '';
  function replaceIn(window: Text, isLast: boolean): Text {
    const replacer = replacerFor(window, windows.offset, replacement);
    const matches = windows.matchesIn(window, isLast);
    let step = matches.next();
    for (; !step.done; step = matches.next()) replacer.add(step.value);
    const result = replacer.finish(step.value);
    if (typeof result !== 'string') return result;
    const text = lead + result;
    lead = !isLast && isLead(text.charCodeAt(text.length - 1)) ? text.slice(-1) : '';
    return text.slice(0, text.length - lead.length);
  }

  for await (const chunk of chunks) {
    for (const window of windows.windowsOf(chunk)) {
      const result = replaceIn(window, false);
      if (result.length > 0) yield result;
    }
  }
  const result = replaceIn(windows.last(), true);
  if (result.length > 0) yield result;
}

export function replaceAllInStream(
  search: Search,
  chunks: Chunks<Text>,
  replacement: unknown,
): AsyncGenerator<Text> {
  checkChunks(chunks);
  checkReplacement(replacement);
  return replacedChunks(new ChunkWindows(search), chunks, replacement);
}

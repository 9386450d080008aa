import type { Text } from '../search/match.ts';
import type { Step } from '../search/streams/steps.ts';
import type { Windows } from '../search/streams/windows.ts';
import type { Replaced } from '../search/texts/replacer.ts';

/** Redacts one stream whose chunks come in callbacks. It is of no use after `end` or an error. */
export interface RedactorWriter<Chunk extends Text = Text> {
  /** Takes the next chunk, and returns what is settled, which may be nothing. */
  write<Input extends Chunk>(chunk: Input): Replaced<Input>;
  /** Returns what was still held back. */
  end(): Replaced<Chunk>;
}

interface Stream {
  readonly windows: Windows;
  readonly step: Step<Text>;
}

/** It lets go of `open`, and so of all text, at its end or an error. */
export function writerOf<Chunk extends Text>(open: Stream | undefined): RedactorWriter<Chunk> {
  const run = (chunk: unknown, isLast: boolean): Text => {
    const stream = open;
    if (stream === undefined) throw new Error('a writer cannot be used after end() or an error');
    open = undefined;
    const [result = stream.windows.nothing] = [...stream.step(chunk, isLast)];
    if (!isLast) open = stream;
    return result;
  };
  const writer = { write: (chunk: Text) => run(chunk, false), end: () => run(undefined, true) };
  return writer as RedactorWriter<Chunk>;
}

import type { Text } from '../match.ts';
import type { Step } from '../streams/steps.ts';
import type { Windows } from '../streams/windows.ts';

/** One stream whose chunks come in callbacks. Each call returns what is settled. */
export interface Writer {
  write(chunk: Text): Text;
  end(): Text;
}

interface Stream {
  readonly windows: Windows;
  readonly step: Step<Text>;
}

/** It lets go of `open`, and so of all text, at its end or an error. */
export function writerOf(open: Stream | undefined): Writer {
  const run = (chunk: unknown, isLast: boolean): Text => {
    const stream = open;
    if (stream === undefined) throw new Error('a writer cannot be used after end() or an error');
    open = undefined;
    const [result = stream.windows.nothing] = [...stream.step(chunk, isLast)];
    if (!isLast) open = stream;
    return result;
  };
  return { write: (chunk) => run(chunk, false), end: () => run(undefined, true) };
}

import type { Text } from '../match.ts';
import { type Chunks, Source } from './source.ts';
import type { Step } from './steps.ts';

async function* resultsOf<Result>(source: Source, step: Step<Result>): AsyncGenerator<Result> {
  try {
    for (let isLast = false; !isLast && !source.isClosed; ) {
      const { done, value } = await source.read();
      // What is held back must not come out just because the consumer has left.
      if (source.isClosed) return;
      isLast = done === true;
      for (const result of step(value, isLast)) yield result;
    }
  } catch (error) {
    // This is the error to report, whatever closing the source may throw.
    await source.close(error).catch(() => {});
    throw error;
  }
}

/** Drives `step` with `chunks`, each of which is asked for only when a result is wanted. */
export function iterate<Result>(chunks: Chunks<Text>, step: Step<Result>): AsyncGenerator<Result> {
  const source = new Source(chunks);
  const results = resultsOf(source, step);
  // A generator takes these up only after the read that it waits for, and skips its body if it has
  // not started. So they close the source themselves.
  for (const name of ['return', 'throw'] as const) {
    const end = results[name].bind(results);
    const value = async (argument: unknown): Promise<unknown> => {
      const [, result] = await Promise.all([source.close(argument), end(argument)]);
      return result;
    };
    Object.defineProperty(results, name, { value, writable: true, configurable: true });
  }
  return results;
}

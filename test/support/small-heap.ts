import { evaluate } from './child.ts';

/**
 * The value of each expression, or its error as a string, in a Node whose heap has `megabytes`.
 * They can use the root's and Python's functions, and `fresh(piece, count)`, a string that shares
 * its characters with no other.
 */
export function outcomesInHeapOf(megabytes: number, expressions: readonly string[]): unknown {
  return evaluate(
    `import * as root from 'icu-strings';
     import * as python from 'icu-strings/python';
     Object.assign(globalThis, root, python);
     const fresh = (piece, count) => [piece.repeat(count - 1), piece].join('');
     console.log(JSON.stringify([${expressions.map((source) => `() => ${source}`)}].map((call) => {
       try { return call(); } catch (error) { return String(error); }
     })));`,
    { flags: [`--max-old-space-size=${megabytes}`] },
  );
}

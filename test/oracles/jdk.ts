// Asks the JDK, through JdkOracle.java.

import { Jvm } from '../support/jvm.ts';

const UNICODE_VERSIONS: Record<number, string> = { 17: '13.0', 21: '15.0', 25: '16.0' };

export type Argument = number | boolean | string | Uint16Array;

/** A method, such as `digit(char,int)`. Those of String have their receiver as the first type. */
export interface Signature {
  readonly signature: string;
  /** Such as `'digit'`, `'UnicodeBlock.of'` or `'String.indexOf'`. */
  readonly name: string;
  readonly types: readonly string[];
}

export interface Description {
  readonly version: number;
  readonly unicodeVersion: string;
  /** The static methods of Character and its nested classes, and the instance methods of String. */
  readonly methods: readonly Signature[];
  readonly constants: readonly (readonly [name: string, value: unknown])[];
  readonly nestedClasses: readonly string[];
}

function encode(argument: Argument): string {
  if (typeof argument === 'number' || typeof argument === 'boolean') return String(argument);
  const text = typeof argument === 'string' ? argument : String.fromCharCode(...argument);
  return Buffer.from(text, 'utf16le').swap16().toString('hex');
}

/** One running JVM. Await each request before making the next. */
export class Jdk {
  // The run is too short for the optimising compiler or a parallel collector to pay.
  readonly #jvm = new Jvm(new URL('JdkOracle.java', import.meta.url), [
    '-XX:TieredStopAtLevel=1',
    '-XX:+UseSerialGC',
  ]);

  async describe(): Promise<Description> {
    const [[version, signatures, constants, nestedClasses]] = await this.#ask<
      [number, string[], [string, unknown][], string[]]
    >([['describe']]);
    const unicodeVersion = UNICODE_VERSIONS[version];
    if (unicodeVersion === undefined) {
      const known = Object.keys(UNICODE_VERSIONS).join(', ');
      throw new Error(`this is JDK ${version}: set JAVA_HOME to one of ${known}`);
    }
    const methods = signatures.map((signature) => {
      const [name, ...types] = signature.split(/[(,)]/).filter(Boolean);
      return { signature, name, types };
    });
    return { version, unicodeVersion, methods, constants, nestedClasses };
  }

  /** The outcome of each call, in the form that `outcomeOf` gives. */
  call(signature: string, calls: readonly (readonly Argument[])[]): Promise<unknown[][]> {
    return this.#ask(calls.map((call) => ['call', signature, ...call.map(encode)]));
  }

  /** The answer for every `char` or every code point as the first argument, in order. */
  async sweep(signature: string, rest: readonly number[] = []): Promise<unknown[]> {
    // The reply has the start and the answer of each run. `=` stands for the argument itself.
    const [runs] = await this.#ask<unknown[]>([['sweep', signature, '0', ...rest.map(encode)]]);
    const count = signature.includes('(char') ? 0x10000 : 0x110000;
    const isText = signature.startsWith('toString');
    const answers = new Array<unknown>(count);
    for (let at = 0, run = 0; at < count; at++) {
      if (runs[run + 2] === at) run += 2;
      answers[at] = runs[run + 1] === '=' && !isText ? at : runs[run + 1];
    }
    return answers;
  }

  close(): void {
    this.#jvm.close();
  }

  async #ask<Reply>(requests: readonly string[][]): Promise<Reply[]> {
    const replies = await this.#jvm.ask(requests.map((words) => words.join(' ')));
    return replies.map((reply) => JSON.parse(reply));
  }
}

/** The result of a call, or `{ throws }`, and then what each array argument holds afterwards. */
export function outcomeOf(
  method: (...call: Argument[]) => unknown,
  call: readonly Argument[],
): unknown[] {
  const copies = call.map((argument) =>
    argument instanceof Uint16Array ? argument.slice() : argument,
  );
  let result: unknown;
  try {
    result = method(...copies);
  } catch (error) {
    result = { throws: (error as Error).name };
  }
  return [result, ...copies.filter((argument) => argument instanceof Uint16Array)].map((value) =>
    value instanceof Uint16Array ? [...value] : value,
  );
}

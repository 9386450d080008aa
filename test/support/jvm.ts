// Runs a Java source file on the JDK of JAVA_HOME, or else on the one on the path.

import { type ChildProcessByStdio, spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';

const JAVA = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin/java') : 'java';

/** Whether there is a JDK. A runtime without the compiler cannot run a source file. */
export function hasJdk(): boolean {
  const { stdout } = spawnSync(JAVA, ['--list-modules'], { encoding: 'utf8' });
  return stdout?.includes('jdk.compiler') === true;
}

/** A program that answers each line of its input with one line. */
export class Jvm {
  readonly #process: ChildProcessByStdio<Writable, Readable, null>;
  readonly #lines: AsyncIterator<string>;

  constructor(source: URL, flags: readonly string[] = []) {
    this.#process = spawn(JAVA, [...flags, fileURLToPath(source)], {
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    this.#lines = createInterface({ input: this.#process.stdout })[Symbol.asyncIterator]();
  }

  /** Await each call before making the next. */
  async ask(requests: readonly string[]): Promise<string[]> {
    this.#process.stdin.write(`${requests.join('\n')}\n`);
    const replies: string[] = [];
    while (replies.length < requests.length) {
      const { value, done } = await this.#lines.next();
      if (done) throw new Error(`the JVM ended at: ${requests[replies.length].slice(0, 200)}`);
      replies.push(value);
    }
    return replies;
  }

  close(): void {
    this.#process.stdin.end();
  }
}

// Runs programs as a user would, outside this checkout and its npm scripts.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter } from 'node:path';
import { text } from 'node:stream/consumers';

export interface CommandOptions {
  readonly cwd: string;
  readonly env?: Readonly<Record<string, string>>;
}

const NOT_INHERITED =
  /^(ICU_STRINGS_|VITEST|NODE_(ENV|PATH|OPTIONS)$|npm_(?!config_)|npm_config_(local_prefix|user_agent)$)/;

/** PATH without the checkout's own tools, which could hide a missing dependency. */
export function userPath(): string {
  const parts = process.env.PATH?.split(delimiter) ?? [];
  return parts.filter((part) => !part.includes('node_modules')).join(delimiter);
}

function userEnvironment(): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name));
  return { ...Object.fromEntries(inherited), PATH: userPath(), JOBS: 'max' };
}

/** Returns what the program printed. Throws, with all of that, unless its exit status is 0. */
export async function run(
  [program, ...args]: readonly string[],
  { cwd, env }: CommandOptions,
): Promise<{ stdout: string; stderr: string }> {
  const child = spawn(program, args, {
    cwd,
    env: { ...userEnvironment(), ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const [stdout, stderr, [status, signal]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  if (status !== 0) {
    const command = [program, ...args].join(' ');
    throw new Error(`${command} ended with ${signal ?? status}\n${stdout}\n${stderr}`);
  }
  return { stdout, stderr };
}

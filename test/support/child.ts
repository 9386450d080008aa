// Runs a program in a fresh Node, since the backend is chosen once, when the package loads.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

export interface ChildOptions {
  readonly env?: Record<string, string>;
  readonly flags?: readonly string[];
  readonly cwd?: string;
  /** The executable, if not the one that runs the tests. */
  readonly node?: string;
}

/** Runs an ES module with no switches but the given ones, and returns what it printed. */
export function runModule(
  source: string,
  { env, flags = [], cwd, node = process.execPath }: ChildOptions = {},
): { status: number | null; stdout: string; stderr: string } {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^ICU_STRINGS_(BACKEND|LIBRARY|SIMD)$/.test(name),
  );
  return spawnSync(node, [...flags, '--input-type=module', '--eval', source], {
    cwd,
    env: { ...Object.fromEntries(inherited), ...env },
    encoding: 'utf8',
  });
}

/** Runs a module that prints JSON and nothing else, and returns that value. */
export function evaluate(source: string, options?: ChildOptions): unknown {
  const { status, stdout, stderr } = runModule(source, options);
  if (status !== 0 || stderr !== '') throw new Error(`exit status ${status}: ${stderr}`);
  return JSON.parse(stdout);
}

/** A directory that is removed when the test ends. */
export function scratchDirectory(): string {
  const directory = mkdtempSync(join(tmpdir(), 'icu-strings-'));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  return directory;
}

// A project outside the checkout that uses the package through the programs of test/consumer.

import { deepStrictEqual, equal } from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BackendInfo } from 'icu-strings';
import { type SampleCall, sampleCalls } from '../reference/sample-calls.ts';
import { CHECKOUT } from './checkout.ts';
import { type CommandOptions, run } from './command.ts';

let calls: SampleCall[] | undefined;

export function allCalls(): SampleCall[] {
  calls ??= sampleCalls();
  return calls;
}

/** Makes the project in `directory`, with nothing installed yet. */
export function createConsumer(directory: string): string {
  cpSync(join(CHECKOUT, 'test/consumer'), directory, { recursive: true });
  writeFileSync(join(directory, 'package.json'), '{ "name": "consumer", "private": true }');
  writeFileSync(join(directory, 'calls.json'), JSON.stringify(allCalls()));
  return directory;
}

/** Throws unless a report from check.cjs shows every call made and right. Says who answered. */
export function readReport(json: string): BackendInfo {
  const { backend, checked, wrong } = JSON.parse(json) as {
    backend: BackendInfo;
    checked: number;
    wrong: string[];
  };
  deepStrictEqual(wrong, []);
  const due = allCalls().filter(({ since = 0 }) => since <= Number(backend.unicodeVersion));
  equal(checked, due.length);
  return backend;
}

/** Runs a program that prints a report and nothing else, and reads that. */
export async function answeringBackend(
  command: readonly string[],
  options: CommandOptions,
): Promise<BackendInfo> {
  const { stdout, stderr } = await run(command, options);
  equal(stderr, '');
  return readReport(stdout);
}

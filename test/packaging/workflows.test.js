import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';

const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
const DIRECTORY = '.github/workflows';

function complaintsAbout(input) {
  const flags = ['-format', '{{json .}}', '-'];
  const { error, stdout } = spawnSync(inject('actionlint'), flags, { input });
  if (error) throw error;
  return JSON.parse(stdout).map(({ message }) => message);
}

describe.each(readdirSync(DIRECTORY))('%s', (name) => {
  const text = readFileSync(join(DIRECTORY, name), 'utf8');

  test('is clean under actionlint, which does notice a mistake', () => {
    expect(complaintsAbout(text)).toEqual([]);
    expect(complaintsAbout(text.replace('matrix.os', 'matrix.so'))).toEqual([
      expect.stringContaining('property "so" is not defined'),
    ]);
  });

  test('calls only npm scripts that exist', () => {
    const called = [...text.matchAll(/npm (?:run |(?=test))([\w:]+)/g)].map(([, script]) => script);
    expect(called).toContain('test');
    expect(Object.keys(scripts)).toEqual(expect.arrayContaining(called));
  });
});

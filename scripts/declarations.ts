// Builds dist/types: one file of declarations for each entry point, as ES modules and as CommonJS.
// TypeScript checks the whole of each file that it loads, so an internal declaration that was
// published beside a public one could fail on a user's older compiler.
//
// API Extractor does the bundling, since rolldown-plugin-dts no longer supports Node 20, on which
// an install from git must build.

import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';

/** Where tsconfig.build.json puts a declaration for every file of lib/. */
const EMITTED = 'dist/types/all';

function configOf(entry: string): ExtractorConfig {
  const source = resolve(EMITTED, `${entry}.d.ts`);
  const compilerOptions = { module: 'nodenext', lib: ['esnext'], types: [], skipLibCheck: true };
  return ExtractorConfig.prepare({
    configObject: {
      projectFolder: resolve(),
      mainEntryPointFilePath: source,
      compiler: { overrideTsconfig: { compilerOptions, files: [source] } },
      dtsRollup: { enabled: true, untrimmedFilePath: resolve('dist/types/esm', `${entry}.d.ts`) },
      newlineKind: 'lf',
    },
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve('package.json'),
  });
}

/** `entries` are paths from lib/, without an extension. */
export function writeDeclarations(entries: readonly string[]): void {
  execFileSync(
    process.execPath,
    ['node_modules/typescript/bin/tsc', '--project', 'tsconfig.build.json'],
    { stdio: 'inherit' },
  );
  const configs = entries.map(configOf);
  const compilerState = CompilerState.create(configs[0], {
    additionalEntryPoints: configs.map((config) => config.mainEntryPointFilePath),
  });
  for (const config of configs) {
    const { succeeded } = Extractor.invoke(config, {
      compilerState,
      // It would announce its version of TypeScript for each entry point.
      messageCallback: (message) => {
        message.handled = message.logLevel === 'info';
      },
    });
    if (!succeeded) throw new Error(`${config.mainEntryPointFilePath} could not be bundled`);
  }
  rmSync(EMITTED, { recursive: true });

  // The two copies are the same text. The manifest makes TypeScript read one of them as CommonJS.
  cpSync('dist/types/esm', 'dist/types/cjs', { recursive: true });
  writeFileSync('dist/types/cjs/package.json', '{ "type": "commonjs" }\n');
}

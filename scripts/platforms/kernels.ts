import { run } from '../../test/support/command.ts';

/** The kernels that the package installed in `cwd` can run on this CPU, fastest first. */
export async function kernelsIn(cwd: string): Promise<string[]> {
  const source = `require('node-gyp-build')('node_modules/icu-strings').kernels.join(' ')`;
  const { stdout } = await run([process.execPath, '--print', source], { cwd });
  return stdout.trim().split(' ');
}

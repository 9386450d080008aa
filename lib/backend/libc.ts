import { builtin } from '../host/builtin.ts';
import { interpreterOf } from './elf.ts';

function usesMusl(program: string): boolean {
  try {
    // Where the dynamic loader was run by hand, it is the program.
    return /\bmusl\b/.test(interpreterOf(program) ?? program);
  } catch {
    // A program may run and yet be unreadable, or be gone after an upgrade.
    return builtin('node:fs').existsSync('/etc/alpine-release');
  }
}

/**
 * The C library of this process, on Linux. The system may have both, so it goes by the dynamic
 * loader that the program names. Node's own answer, in `process.report`, takes milliseconds.
 */
export function runningLibc(): 'glibc' | 'musl' {
  return usesMusl(process.execPath) ? 'musl' : 'glibc';
}

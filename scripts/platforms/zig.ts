// Zig bundles Clang, libc++ and the headers of other systems, so it can compile for them on Debian.

/** The command that compiles C++ for `target`. */
export function zigCompiler(target: string): string[] {
  // Clang turns 512-bit registers on wherever a function asks for AVX-512. Zig forbids them.
  const registers = target.startsWith('x86_64') ? ['-mevex512'] : [];
  return ['zig', 'c++', '-target', target, ...registers];
}

/** The environment that keeps Zig's caches in `directory`. */
export function zigCachesIn(directory: string): Record<string, string> {
  return { ZIG_GLOBAL_CACHE_DIR: directory, ZIG_LOCAL_CACHE_DIR: directory };
}

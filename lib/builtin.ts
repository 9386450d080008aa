/** One of Node's own modules, loaded when it is first needed. */
export const builtin: typeof process.getBuiltinModule = (id: string) =>
  process.getBuiltinModule(id);

/** An object with these methods, and a constant for each name whose value is that name. */
export function constantsNamed<Name extends string, Methods extends object>(
  names: readonly Name[],
  methods: Methods,
): Readonly<Methods & { [Constant in Name]: Constant }> {
  const constants = Object.fromEntries(names.map((name) => [name, name]));
  return Object.freeze({ ...methods, ...(constants as { [Constant in Name]: Constant }) });
}

// StringZilla asks for Node 22, so it is no dev dependency: `npm install --no-save stringzilla@5`.

interface StringZilla {
  Utf8UncasedNeedle: new (needle: Buffer) => { findIn(text: Buffer): { index: bigint } };
}

const name = 'stringzilla';

export const stringZilla = await import(name).then(
  (module: { default: StringZilla }) => module.default,
  () => undefined,
);

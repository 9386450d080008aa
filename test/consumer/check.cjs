// Runs inside a project that has installed the package, on any runtime and from any bundle.

const calls = require('./calls.json');

function plain(value) {
  const isList = typeof value === 'object' && value !== null && Symbol.iterator in value;
  return isList ? [...value] : (value ?? null);
}

function revived(argument) {
  if (argument?.collator !== undefined) return new Intl.Collator(...argument.collator);
  if (argument?.hex === undefined) return argument;
  return Uint8Array.from(argument.hex.match(/../g), (byte) => Number.parseInt(byte, 16));
}

/** Makes each call of calls.json on the entry points given, and reports those that went wrong. */
module.exports = function check(entries) {
  const backend = entries.main.backendInfo();
  const wrong = [];
  let checked = 0;
  for (const [index, { path, constructorArgs, args, result, since }] of calls.entries()) {
    if (since > Number(backend.unicodeVersion)) continue;
    const names = path.split('.');
    const holder = names.slice(0, -1).reduce((object, name) => object[name], entries);
    const owner = constructorArgs
      ? Reflect.construct(holder, constructorArgs.map(revived))
      : holder;
    const actual = JSON.stringify(plain(owner[names.at(-1)](...args.map(revived))));
    if (actual !== JSON.stringify(result))
      wrong.push(`${index}: ${path} gave ${actual.slice(0, 80)}`);
    checked++;
  }
  return { backend, checked, wrong };
};

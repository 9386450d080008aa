// What a template or a translation table may read of an object. Templates are often untrusted.

/**
 * Python's `dict`: a `Map`, or any other object by its properties. Its `__missing__(key)` method,
 * if it has one, supplies what it lacks.
 */
export type Mapping = ReadonlyMap<unknown, unknown> | object;

/** Stands for no value, since `undefined` is one: `None`. */
export const ABSENT = Symbol('absent');

/** The built-in kind of an object, such as `'Map'`. Unlike `instanceof`, it holds across realms. */
export function kindOf(value: object): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** Whether `value` is a `Map`, of this realm or another. */
export function isMap(value: object): value is ReadonlyMap<unknown, unknown> {
  return value instanceof Map || kindOf(value) === 'Map';
}

const NATIVE_SOURCE = /\{\s*\[native code\]\s*\}\s*$/;

const builtIn = new WeakMap<object, boolean>();

function belongsToPlatform(prototype: object): boolean {
  const owner: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  if (typeof owner !== 'function') return false;
  // Node writes some of its global classes, such as Buffer and URL, in JavaScript.
  return (
    NATIVE_SOURCE.test(Function.prototype.toString.call(owner)) ||
    Reflect.get(globalThis, owner.name) === owner
  );
}

function isBuiltIn(prototype: object): boolean {
  if (!builtIn.has(prototype)) builtIn.set(prototype, belongsToPlatform(prototype));
  return builtIn.get(prototype) === true;
}

/** Whether `name` is an enumerable property of `object`, or comes from the caller's own class. */
function placeOf(object: object, name: string): 'own' | 'inherited' | undefined {
  if (Object.hasOwn(object, name)) {
    return Object.prototype.propertyIsEnumerable.call(object, name) ? 'own' : undefined;
  }
  if (!(name in object)) return undefined;
  let prototype: object | null = Object.getPrototypeOf(object);
  while (prototype !== null && !isBuiltIn(prototype)) {
    if (Object.hasOwn(prototype, name)) return 'inherited';
    prototype = Object.getPrototypeOf(prototype);
  }
  return undefined;
}

/** The data that `object` has under `name`, or `ABSENT`. Inherited functions are not data. */
export function propertyOf(object: object, name: string): unknown {
  const place = placeOf(object, name);
  if (place === undefined) return ABSENT;
  const value: unknown = Reflect.get(object, name);
  return place === 'inherited' && typeof value === 'function' ? ABSENT : value;
}

/** `mapping[key]`, or `ABSENT`. */
export function itemOf(mapping: Mapping, key: string | number): unknown {
  if (isMap(mapping)) {
    if (mapping.has(key)) return mapping.get(key);
    if (typeof key === 'number' && mapping.has(BigInt(key))) return mapping.get(BigInt(key));
  } else {
    const value = propertyOf(mapping, String(key));
    if (value !== ABSENT) return value;
  }
  if (placeOf(mapping, '__missing__') === undefined) return ABSENT;
  const supply: unknown = Reflect.get(mapping, '__missing__');
  return typeof supply === 'function' ? supply.call(mapping, key) : ABSENT;
}

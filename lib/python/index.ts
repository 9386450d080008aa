export { capitalize, casefold, lower, swapcase, title, upper } from './case.ts';
export { encode } from './encode/encode.ts';
export { register_error } from './encode/handlers.ts';
export {
  AttributeError,
  IndexError,
  KeyError,
  LookupError,
  UnicodeEncodeError,
  ValueError,
} from './errors.ts';
export { format, format_map, vformat } from './format/template.ts';
export { join } from './join.ts';
export { iskeyword } from './keywords.ts';
export { center, expandtabs, ljust, rjust, zfill } from './layout.ts';
export { len } from './positions.ts';
export {
  isalnum,
  isalpha,
  isascii,
  isdecimal,
  isdigit,
  isidentifier,
  islower,
  isnumeric,
  isprintable,
  isspace,
  istitle,
  isupper,
} from './predicates.ts';
export { replace } from './replace.ts';
export { ascii, repr } from './repr.ts';
export { count, endswith, find, index, rfind, rindex, startswith } from './search.ts';
export { partition, rpartition, rsplit, split, splitlines } from './split.ts';
export { lstrip, removeprefix, removesuffix, rstrip, strip } from './strip.ts';
export { maketrans, translate } from './translate.ts';

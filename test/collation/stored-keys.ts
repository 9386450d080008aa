// Users store the keys of utf8mb4_0900_ai_ci. Nothing may ever change one, not even a new Unicode.

/** A text and its key. */
export const STORED_KEYS: readonly (readonly [string, string])[] = [
  ['', ''],
  ['\u0000\u0301', ''],
  ['Zebra', 'dOL\\K'],
  ['Ágætis byrjun ', 'KQKO^S] Lc\\T_X '],
  ['Maße', 'WK]]O'],
  ['a\u0009b-c_9$', 'K\u001bL"M!J@'],
  ['€ɖ', '@\ue018N\ue008'],
  ['ΟΔΟΣ', '\u012c\u011b\u012c\u0135'],
  ['Йод', '\u01eb\u0245\u01a8'],
  ['محمد', '\u0501\u048a\u0501\u0495'],
  ['김민수', '\u1d53\u1de5\u1e3e\u1d59\u1de5\u1e32\u1d5c\u1dde'],
  ['山田たろう', '\u5c71\u7530\u1ec8\u1ee4\u1eba'],
  ['\ufa0e\u3400\ud840\udc00', '\ua10e\ub000\u3500\ub004\u0100'],
  ['𗀀', '\u4d00\u0100'],
  ['😀', '?\uefdb'],
  ['\ud800', '\ub47d'],
  ['\udbff\udfff', '\ub061\u80ff'],
];

/** The SHA-256 of the key of each code point in UTF-8, with a NUL between them. */
export const DIGEST_OF_KEYS = '8695af041222177fa47713685d364f0878cbfdf4b6f9fd10486eebc798a06ce7';

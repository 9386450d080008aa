import { backend } from '../backend/index.ts';
import { LONG_PROTOTYPES, PROTOTYPES } from '../data/generated/security.ts';
import { decodeReplacements } from '../data/replacement-layout.ts';
import { checkString } from '../strings/arguments.ts';
import { isSurrogate } from '../strings/utf16.ts';
import { mapSlices, normalize, SLICE_LENGTH } from './normalize.ts';
import { mapSegments } from './segments.ts';

let prototypes: Map<string, string> | undefined;

function withPrototypes(text: string): string {
  prototypes ??= new Map([...decodeReplacements(PROTOTYPES), ...LONG_PROTOTYPES]);
  // Not `+=`, which would keep a node of 32 bytes for each character until the whole text is read.
  const parts: string[] = [];
  for (const character of text) parts.push(prototypes.get(character) ?? character);
  return parts.join('');
}

/** The internalSkeleton of UTS #39, in no hurry. Stored keys rest on it, so it may never change. */
function definedSkeleton(text: string): string {
  return normalize(mapSlices(normalize(text, 'NFD'), withPrototypes), 'NFD');
}

/** The skeleton of one code unit, and whether marks may be reordered across each of its ends. */
interface Piece {
  readonly text: string;
  readonly opensLeft: boolean;
  readonly opensRight: boolean;
}

/** The skeleton of each code unit that has been met, if that is one unit with closed ends, or 0. */
const units = /* @__PURE__ */ new Uint16Array(0x10000);

/** The others that have been met. */
const pieces = /* @__PURE__ */ new Map<number, Piece>();

function load(unit: number): Piece {
  const character = String.fromCharCode(unit);
  const text = definedSkeleton(character);
  // Marks are ordered before the prototypes are put in, and again after.
  const isOpen = (end: number): boolean =>
    text === '' ||
    [normalize(character, 'NFD'), text].some((form) =>
      backend.has([...form].at(end) as string, 'NFC_Active'),
    );
  const piece = { text, opensLeft: isOpen(0), opensRight: isOpen(-1) };
  if (text.length === 1 && !piece.opensLeft && !piece.opensRight) units[unit] = text.charCodeAt(0);
  if (units[unit] === 0) pieces.set(unit, piece);
  return piece;
}

/** Joins the skeletons of the code units, unless two open ends meet or there is a surrogate. */
function skeletonByUnits(text: string): string {
  // Growing an array costs more than the look-ups do.
  const result = new Array<number>(text.length);
  let length = 0;
  let changes = 0;
  let openAt = -1;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    const mapped = units[unit];
    if (mapped !== 0) {
      result[length++] = mapped;
      changes |= unit ^ mapped;
      continue;
    }
    if (isSurrogate(unit)) return definedSkeleton(text);
    const piece = pieces.get(unit) ?? load(unit);
    if (piece.opensLeft && openAt === index) return definedSkeleton(text);
    if (piece.opensRight) openAt = index + 1;
    for (let at = 0; at < piece.text.length; at++) result[length++] = piece.text.charCodeAt(at);
    changes = 1;
  }
  if (changes === 0) return text;
  if (length < result.length) result.length = length;
  return String.fromCharCode.apply(null, result);
}

function skeletonOfSegment(text: string): string {
  return text.length <= SLICE_LENGTH ? skeletonByUnits(text) : definedSkeleton(text);
}

const STEPS = [skeletonOfSegment];

/**
 * The skeleton that ICU's `uspoof_getSkeleton` gives. Texts that look alike share one.
 * It keeps case, and is not for display. For names that must be unique, use `lookalikeKeys`.
 *
 * @example
 * skeleton('p\u0430yp\u0430l'); // 'paypal'
 * skeleton('admin'); // 'adrnin'
 */
export function skeleton(text: string): string {
  checkString(text, 'text');
  return mapSegments(text, STEPS, skeletonOfSegment);
}

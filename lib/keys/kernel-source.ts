// Answers the kernels' questions from the definition.

import { backend } from '../backend/index.ts';
import { type KeyPage, type KeySource, SEPARATOR } from '../backend/kernels.ts';
import { isTrail } from '../strings/utf16.ts';
import { definedKey } from './definition.ts';
import { joiningOf, SPACE, STANDS_ALONE } from './joining.ts';
import type { Mode } from './mode.ts';

/** The keys of one mode, as its table keeps them. */
interface KeysOfMode {
  readonly mode: Mode;
  readonly normalizes: boolean;
  readonly isSearch: boolean;
  keyOfCharacter(text: string, start: number, end: number): string;
}

/** False for most pages, which three tests of the whole page can show. */
function mayJoin(codePoints: string, keys: string): boolean {
  return (
    keys !== codePoints ||
    isTrail(keys.charCodeAt(0)) ||
    backend.has(keys, 'M') ||
    backend.has(keys, 'NFC_Active')
  );
}

function joiningsOf(codePoints: string, keys: string, mode: Mode): string {
  const eachKey = keys.split(SEPARATOR);
  const codes = codePoints.split(SEPARATOR).map((codePoint, index) => {
    // Splitting leaves nothing of the separator's own entry.
    const joining = joiningOf(codePoint, codePoint === '' ? SEPARATOR : eachKey[index], mode);
    // The kernels see to spaces afterwards, so to them a space stands alone.
    return Math.max(joining - SPACE, STANDS_ALONE);
  });
  return String.fromCharCode(...codes);
}

export function kernelSource(table: KeysOfMode): KeySource {
  const { mode, normalizes } = table;
  return {
    normalizes,
    collapsesSpaces: table.isSearch,
    key: (character) => table.keyOfCharacter(character, 0, character.length),
    page(codePoints): KeyPage | undefined {
      const keys = definedKey(codePoints, mode);
      if (normalizes ? !mayJoin(codePoints, keys) : keys === codePoints) return undefined;
      const joinings = normalizes ? joiningsOf(codePoints, keys, mode) : '';
      return { keys, uppercase: codePoints.toUpperCase(), joinings };
    },
  };
}

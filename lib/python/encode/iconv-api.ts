/** As much of iconv-lite as is used. Its own types are not there unless it is installed. */
export interface Iconv {
  encodingExists(encoding: string): boolean;
  encode(text: string, encoding: string): Uint8Array;
  decode(bytes: Uint8Array, encoding: string): string;
}

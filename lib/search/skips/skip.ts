/** A quick way over the text that cannot hold one key. What it stops at still has to be checked. */
export interface Skip {
  /**
   * The start of a character, at or after `from`, before which no match starts. It is the end of the
   * text if there is none at all. `from` must begin a character.
   */
  toCandidate(text: string, from: number): number;
}

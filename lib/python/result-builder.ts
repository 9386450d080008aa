import { StringBuilder } from '../string-builder.ts';

const LONGEST_BATCHED = 2 ** 14;

/**
 * A `StringBuilder` for parts that may each be huge. A batch of those would exhaust the heap before
 * the engine got to say that their sum is too long. So each is a batch of its own, and is not copied.
 */
export class ResultBuilder extends StringBuilder {
  override append(part: string): void {
    const isHuge = part.length > LONGEST_BATCHED;
    if (isHuge) this.toString();
    super.append(part);
    if (isHuge) this.toString();
  }
}

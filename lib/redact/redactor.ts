import {
  type Chunks,
  Masker,
  type Match,
  type Replaced,
  type Text,
} from '../search/masking/index.ts';
import { wrongKind } from '../strings/arguments.ts';
import { checkSecretText } from '../strings/utf8.ts';
import { TermFinder } from './finding/term-finder.ts';
import { editsOfJson } from './json.ts';
import { entriesOf, type RedactorOptions, settingsOf, type Term } from './options.ts';
import { TermList } from './terms/term-list.ts';

/** Redacts one stream whose chunks come in callbacks. It is of no use after `end` or an error. */
export interface RedactorWriter<Chunk extends Text = Text> {
  /** Takes the next chunk, and returns what is settled, which may be nothing. */
  write<Input extends Chunk>(chunk: Input): Replaced<Input>;
  /** Returns what was still held back. */
  end(): Replaced<Chunk>;
}

/**
 * Masks secrets, names and blocked words, whatever their case, accents and spacing, however they are
 * escaped, and wherever they overlap. When in doubt it masks. No error of it shows a term or any of
 * the text.
 *
 * @example
 * const redactor = new Redactor(['p@ss word', 'José García']);
 * redactor.redact('JOSE\nGARCIA sent ?key=p%40ss+word'); // '*** sent ?key=***'
 */
export class Redactor {
  readonly #wholeWord: boolean;
  readonly #list: TermList;
  readonly #finder: TermFinder;
  readonly #masker: Masker;

  constructor(terms: Iterable<Term>, options: RedactorOptions = {}) {
    const settings = settingsOf(options);
    this.#wholeWord = settings.wholeWord;
    this.#list = new TermList(entriesOf(terms, settings.wholeWord), settings);
    this.#finder = new TermFinder(this.#list, settings);
    this.#masker = new Masker(this.#finder, settings.mask);
  }

  /**
   * Adds secrets that appear while a program runs. They count from the next call on, and from the next
   * chunk on in streams and writers that are open. If one is refused, none is added.
   */
  add(...terms: Term[]): void {
    this.#list.add(entriesOf(terms, this.#wholeWord));
  }

  /**
   * Takes a term off the list, from the next call or chunk on, and returns whether it was there. It must
   * be spelled as it was given.
   */
  delete(term: string): boolean {
    if (typeof term !== 'string') throw wrongKind('term', 'a string', term);
    return this.#list.delete(term);
  }

  /** Whether `redact` would mask anything in `text`, which is a string or UTF-8. */
  includes(text: Text): boolean {
    checkSecretText(text, 'text');
    return this.#masker.includes(text);
  }

  /** The stretches that `redact` masks, from left to right. Offsets in UTF-8 count bytes. */
  findAll(text: Text): IterableIterator<Match> {
    checkSecretText(text, 'text');
    return this.#masker.stretchesIn(text);
  }

  /** `text` with one mask for each stretch. Bytes give new bytes. */
  redact<Input extends Text>(text: Input): Replaced<Input> {
    checkSecretText(text, 'text');
    return this.#masker.masked(text) as Replaced<Input>;
  }

  /**
   * The same for one JSON value, or one on each line, which stays JSON of the same shape. A line that
   * is not JSON gets what `redact` gives.
   *
   * @example
   * new Redactor(['4821']).redactJson('{"time":1734821000,"pin":4821}'); // '{"time":1734821000,"pin":"***"}'
   */
  redactJson<Input extends Text>(json: Input): Replaced<Input> {
    checkSecretText(json, 'json');
    if (typeof json === 'string' && this.#finder.passesJson(json)) return json as Replaced<Input>;
    const masker = this.#masker;
    return masker.edited(json, (text) =>
      text !== json && this.#finder.passesJson(text) ? [] : editsOfJson(text, masker),
    ) as Replaced<Input>;
  }

  /**
   * The same as `redact` for a stream, wherever its chunks are cut.
   *
   * @example
   * await pipeline(Readable.from(redactor.redactStream(log)), response);
   */
  redactStream<Input extends Text>(chunks: Chunks<Input>): AsyncIterableIterator<Replaced<Input>> {
    return this.#masker.stream(chunks) as AsyncGenerator<Replaced<Input>>;
  }

  /**
   * The same for a stream whose chunks come in callbacks.
   *
   * @example
   * const writer = redactor.writer();
   * child.stdout.on('data', (chunk) => stdout.write(writer.write(chunk)));
   * child.stdout.on('end', () => stdout.write(writer.end()));
   */
  writer<Chunk extends Text = Text>(): RedactorWriter<Chunk> {
    return this.#masker.writer() as RedactorWriter<Chunk>;
  }
}

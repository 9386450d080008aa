import type { Cursor, Match, Select, Text } from '../search/match.ts';
import type { Matcher } from '../search/matcher/matcher.ts';
import { iterate } from '../search/streams/iterate.ts';
import type { Chunks } from '../search/streams/source.ts';
import { replaceStep } from '../search/streams/steps.ts';
import { Windows } from '../search/streams/windows.ts';
import { notUtf8 } from '../search/texts/malformed.ts';
import { Matches } from '../search/texts/matches.ts';
import { type Replaced, Replacer } from '../search/texts/replacer.ts';
import { findIn, replaceAllIn } from '../search/texts/whole.ts';
import { checkSecretText } from '../strings/utf8.ts';
import { Decoded } from './decoded.ts';
import { edited } from './edits.ts';
import { editsOfJson, type Masking } from './json.ts';
import { type RedactorOptions, type Settings, settingsOf } from './options.ts';
import { passOver } from './pass.ts';
import { stretchesOf } from './stretches.ts';
import { TermList } from './term-list.ts';
import { base64Of, checkedTerms, linesOf } from './terms.ts';
import { type RedactorWriter, writerOf } from './writer.ts';

const WHOLE_TEXT = { isLast: true, before: '', after: '' };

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
  readonly #settings: Settings;
  readonly #terms: TermList;
  readonly #allowed: TermList | undefined;
  /** Occurrences that overlap share a string anyway, so only a function has to wait for a stretch. */
  readonly #select: Select | undefined;
  readonly #masking: Masking;

  constructor(terms: Iterable<string>, options: RedactorOptions = {}) {
    const given = checkedTerms(terms, 'terms');
    this.#settings = settingsOf(options);
    const { table, rules, literal, allow, mask } = this.#settings;
    this.#terms = new TermList(this.#withForms(given), table, rules, !literal);
    if (allow.length > 0) this.#allowed = new TermList(allow, table, rules, !literal);
    this.#select = typeof mask === 'string' ? undefined : stretchesOf;
    this.#masking = {
      includes: (text) => this.#includes(text),
      occurrencesIn: (text) => this.#occurrencesIn(text),
      maskOf: typeof mask === 'string' ? () => mask : mask,
    };
  }

  /**
   * Adds secrets that appear while a program runs. They count from the next call on, and from the next
   * chunk on in streams and writers that are open. If one is refused, none is added.
   */
  add(...terms: string[]): void {
    this.#terms.add(this.#withForms(checkedTerms(terms, 'terms')));
  }

  /** Whether `redact` would mask anything in `text`, which is a string or UTF-8. */
  includes(text: Text): boolean {
    checkSecretText(text, 'text');
    return this.#includes(text);
  }

  /** The stretches that `redact` masks, from left to right. Offsets in UTF-8 count bytes. */
  findAll(text: Text): IterableIterator<Match> {
    checkSecretText(text, 'text');
    return new Matches(stretchesOf(this.#occurrencesIn(text)), 0);
  }

  /** `text` with one mask for each stretch. Bytes give new bytes. */
  redact<Input extends Text>(text: Input): Replaced<Input> {
    checkSecretText(text, 'text');
    const { mask } = this.#settings;
    const matcher = this.#soleMatcherFor(text);
    if (matcher) return replaceAllIn(matcher, text, mask, this.#select) as Replaced<Input>;
    const occurrences = this.#occurrencesIn(text);
    const replacer = new Replacer(mask, text);
    replacer.add(text, 0, this.#select?.(occurrences) ?? occurrences);
    return replacer.take() as Replaced<Input>;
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
    const { rules, literal } = this.#settings;
    const decoded = new Decoded(json, 0, json.length);
    const { string, fault } = decoded;
    if (fault < json.length && !rules.skipsMalformed) throw notUtf8(json as Uint8Array, fault, 0);

    // Most lines need not be parsed. A term in one of their strings is in the line as it stands, or
    // beside an escape that the sieve doubts, unless it starts with a mark that joins the quote.
    const mayHide = this.#terms.startsWithJoiner || (literal && string.includes('\\'));
    const matcher = mayHide ? undefined : this.#soleMatcherFor(string);
    const isClean = matcher !== undefined && findIn(matcher, string) === undefined;
    if (isClean && typeof json === 'string') return json as Replaced<Input>;
    const edits = isClean ? [] : editsOfJson(string, this.#masking);
    return edited(json, decoded, edits) as Replaced<Input>;
  }

  /**
   * The same as `redact` for a stream, wherever its chunks are cut.
   *
   * @example
   * await pipeline(Readable.from(redactor.redactStream(log)), response);
   */
  redactStream<Input extends Text>(chunks: Chunks<Input>): AsyncIterableIterator<Replaced<Input>> {
    const step = replaceStep(this.#windows(), this.#settings.mask, this.#select);
    return iterate(chunks, step) as AsyncGenerator<Replaced<Input>>;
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
    const windows = this.#windows();
    return writerOf({ windows, step: replaceStep(windows, this.#settings.mask, this.#select) });
  }

  #withForms(terms: readonly string[]): readonly string[] {
    const { literal, rules } = this.#settings;
    if (literal) return terms;
    const all = terms.concat(terms.flatMap(linesOf));
    return rules.words === undefined ? all.concat(all.flatMap(base64Of)) : all;
  }

  /** The matcher that settles `text` by itself, if there is one. For most lines of a log there is. */
  #soleMatcherFor(text: Text): Matcher | undefined {
    const { batches, lookout } = this.#terms;
    if (batches.length > 1 || this.#allowed !== undefined) return undefined;
    const isClear = lookout === undefined || (typeof text === 'string' && lookout.clears(text));
    return isClear ? batches[0].matcher : undefined;
  }

  #includes(text: Text): boolean {
    const matcher = this.#soleMatcherFor(text);
    return (matcher ? findIn(matcher, text) : this.#occurrencesIn(text).next()) !== undefined;
  }

  #occurrencesIn(text: Text): Cursor {
    return passOver(this.#terms, this.#allowed).scan(text, WHOLE_TEXT, 0);
  }

  #windows(): Windows {
    return new Windows(passOver(this.#terms, this.#allowed));
  }
}

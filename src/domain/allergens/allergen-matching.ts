import { isSlipFor, plainSpelling } from './spelling';
import { type Surroundings, surroundings } from './surroundings';
import { VOCABULARY } from './vocabulary';
import { WIDE_PARENTS } from './wide-parents';
import { entriesOf, type Find, findWords, indexWords, type WordIndex } from './word-index';
import { HOMONYMS } from './words/context';

/** A declared tag is known to be about allergens, so it is read more boldly than an ingredient. */
type Source = 'declared' | 'ingredient';

interface Tag {
  readonly language: string;
  /** Plain words with a space on each side. Brackets are kept, and what else parts a list is a comma. */
  readonly text: string;
}

/** Anyone can edit a record, and no real tag is nearly this long. */
const LONGEST_TAG = 1000;

const GS1_CODE = /\bt 4078 ([a-z]{2})$/;

/** Languages near enough to share a list of words. */
const LISTED_UNDER: Readonly<Record<string, string>> = {
  bs: 'hr',
  sl: 'hr',
  sr: 'hr',
  nb: 'da',
  nn: 'da',
  no: 'da',
  sk: 'cs',
};

let tables: (Surroundings & { readonly index: WordIndex }) | undefined;

/** The allergens, as ids such as `en:milk`, that a tag of `allergens_tags` or `traces_tags` names. */
export function allergensInTag(tag: string): readonly string[] {
  if (Object.hasOwn(VOCABULARY, tag)) return [tag];
  const parsed = parseTag(tag);
  const whole = parsed.text.trim();
  const code = GS1_CODE.exec(whole)?.[1];
  const exact = Object.entries(VOCABULARY).find(([, { codes, whenAlone = '' }]) =>
    code ? entriesOf(codes).includes(code) : entriesOf(whenAlone).includes(whole),
  );
  return exact ? [exact[0]] : allergensIn(parsed, 'declared');
}

/** The allergens that one tag of `ingredients_tags` names by itself. */
export function allergensInIngredient(tag: string): readonly string[] {
  return Object.hasOwn(WIDE_PARENTS, tag) ? [] : allergensIn(parseTag(tag), 'ingredient');
}

/**
 * The allergens in all of `ingredients_tags`. A bare "nut" counts, unless a peanut or the like explains it.
 * A caller with many lists can pass an `inOne` that remembers its answers.
 */
export function allergensInIngredients(
  tags: readonly string[],
  inOne: (tag: string) => readonly string[] = allergensInIngredient,
): readonly string[] {
  const narrower = tags.filter((tag) => !Object.hasOwn(WIDE_PARENTS, tag));
  const unexplained = Object.entries(WIDE_PARENTS)
    .filter(([parent, { unless }]) => tags.includes(parent) && !narrower.some((tag) => unless.test(tag)))
    .flatMap(([, { allergens }]) => allergens);
  return [...new Set([...tags.flatMap(inOne), ...unexplained])];
}

function parseTag(tag: string): Tag {
  const plain = plainSpelling(tag.slice(0, LONGEST_TAG)).trim();
  const [prefix = '', language = 'en'] = /^([a-z]{2}):/.exec(plain) ?? [];
  const words = plain
    .slice(prefix.length)
    .replace(/\/(?=\p{L}+[ -]free)/gu, ' or ')
    .replace(/[;/.[\]&+]/g, ',')
    .match(/[\p{L}\p{M}]+|\d+|[,()]/gu);
  return { language: LISTED_UNDER[language] ?? language, text: ` ${words?.join(' ') ?? ''} ` };
}

function allergensIn(tag: Tag, source: Source): string[] {
  tables ??= { index: indexWords(), ...surroundings() };
  const { index, withoutDenied, withoutImitations, isMadeOfPlant } = tables;
  const finds = findWords(index, tag.text).filter((find) => applies(find, tag, source));
  if (source === 'declared') finds.push(...misspeltWords(tag.text, finds));
  const visible = finds.filter((find) => !finds.some((other) => hides(other, find) || takesLastWord(other, find, tag)));
  const named = withoutImitations(tag.text, withoutDenied(tag.text, visible));

  // "Wheat soy milk" is a list that lost its commas, not a drink.
  const isList = (source === 'declared' || tag.text.startsWith(' contains ')) && allergensOf(named).length > 2;
  return allergensOf(isList ? named : named.filter((find) => !isMadeOfPlant(tag.text, find)));
}

function applies({ word, start }: Find, { language, text }: Tag, source: Source): boolean {
  if (word.onlyWhenDeclared) return source === 'declared';
  if (word.onlyFirst) return /(?:^|[,()]) $/.test(text.slice(0, start));
  if (word.onlyInLanguage === undefined || word.onlyInLanguage === language) return true;
  if (!word.orAlone || text.trim() !== word.letters) return false;
  return source === 'declared' || !entriesOf(HOMONYMS[language] ?? '').includes(word.letters);
}

/** "Di grano" loses its noun to "grano saraceno". Letters that overlap by chance inside a compound hide nothing. */
function takesLastWord({ word, start, end }: Find, phrase: Find, { text }: Tag): boolean {
  const overlaps = start > phrase.start && start < phrase.end && end > phrase.end;
  return word.allergen === undefined && overlaps && text[start - 1] === ' ';
}

function hides(outer: Find, inner: Find): boolean {
  return outer.start <= inner.start && outer.end >= inner.end && outer.end - outer.start > inner.end - inner.start;
}

function misspeltWords(text: string, known: readonly Find[]): Find[] {
  return [...text.matchAll(/\S{5,}/g)].flatMap(({ 0: typed, index: start }) => {
    const end = start + typed.length;
    if (known.some((find) => find.start < end && find.end > start)) return [];
    return Object.entries(VOCABULARY)
      .filter(([, { oftenMisspelt }]) => entriesOf(oftenMisspelt).some((word) => isSlipFor(typed, word)))
      .map(([allergen]) => ({ word: { letters: typed, allergen }, start, end }));
  });
}

function allergensOf(finds: readonly Find[]): string[] {
  return [...new Set(finds.flatMap(({ word }) => word.allergen ?? []))];
}

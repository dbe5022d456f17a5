// Finds plain foods by name while the name is still being typed.
import { folded, spelledOut } from '../typed-text';
import { FOOD_LANGUAGES, namesOf, type PlainFood } from './food';

interface Word {
  readonly text: string;
  /** The word, and each singular that it could be the plural of. */
  readonly forms: readonly string[];
}

interface TypedWord extends Word {
  /** The singulars that it may be on its way to being the plural of. */
  readonly ahead: readonly string[];
}

/** How a plural is undone in any of the six languages. Most results are no words, and so match nothing. */
const SINGULARS: readonly [plural: RegExp, ...singulars: string[]][] = [
  [/[sxne]$/, ''],
  [/(?<=...)e[sn]$/, ''],
  [/ies$/, 'y'],
  [/ces$/, 'z'],
  [/[oa]es$/, 'ao'],
  [/ns$/, 'm'],
  [/(?<=[cg])h[ei]$/, 'a', 'o'],
  [/(?<=...)e$/, 'a', 'ia'],
  [/(?<=...)i$/, 'o', 'e', 'io'],
  // German's umlaut, typed as in "Aepfel".
  [/(?<=[aou])e(?=..)/, ''],
];
/** What a plural may still lack while it is typed. */
const ENDINGS = ['e', 's', 'es'];
/** They say how much or how plain, or only join other words. */
const FILLER =
  /^(\d+|an?|of|the|raw|fresh|small|medium|large|slices?|glass|cup|handful|eine?|roh\w*|frisch\w*|d[aeiou]?|l[ae]?|un[ae]?|uma?|cru[aeds]?[aeios]*|frais|fraiche|fresc[aoh]\w?)$/;
/** Fewer letters than this are inside too many words. */
const SHORTEST_INSIDE = 3;

function formsOf(word: string): string[] {
  const singulars = SINGULARS.flatMap(([plural, ...endings]) => endings.map((ending) => word.replace(plural, ending)));
  return [...new Set([word, ...singulars])];
}

function wordsIn(text: string): Word[] {
  // An apostrophe parts "d’orange", and not "goat’s".
  const words = folded(text.replace(/['’](?!s\b)/g, ' ')).match(/[\p{L}\d]+/gu) ?? [];
  return words.map((word) => ({ text: word, forms: formsOf(word) }));
}

function typedWordsIn(query: string): TypedWord[] {
  return wordsIn(query).map((word) => ({ ...word, ahead: ENDINGS.flatMap((ending) => formsOf(word.text + ending)) }));
}

const isAlike = (typed: TypedWord, word: Word): boolean =>
  typed.forms.includes(word.text) || word.forms.includes(typed.text);
const begins = (typed: TypedWord, word: Word): boolean =>
  isAlike(typed, word) || word.text.startsWith(typed.text) || typed.ahead.includes(word.text);
/** "Saft" is in "Apfelsaft", and "berry" in "strawberries". */
const isInside = (typed: TypedWord, word: Word): boolean =>
  begins(typed, word) ||
  (typed.text.length >= SHORTEST_INSIDE && word.forms.some((form) => form.includes(typed.text))) ||
  typed.forms.some((form) => form.length > SHORTEST_INSIDE && word.text.endsWith(form));

/** The ways in which typed words can fit a name, from the best down. */
const FITS: readonly ((typed: readonly TypedWord[], name: readonly Word[]) => boolean)[] = [
  (typed, name) => joined(name) === joined(typed),
  (typed, name) => typed.length === name.length && allIn(name, typed, isAlike),
  (typed, name) => typed.length === name.length && allIn(name, typed, begins),
  (typed, name) => allIn(name, typed, isAlike),
  (typed, name) => allIn(name, typed, begins),
  (typed, name) => allIn(name, typed, isInside) || joined(name).startsWith(joined(typed)),
];
/** So many of those fit a whole name. Only they let a food in another language show beside finds in the user's own. */
const WHOLE_NAME = 2;

function allIn(
  name: readonly Word[],
  typed: readonly TypedWord[],
  fits: (typed: TypedWord, word: Word) => boolean,
): boolean {
  return typed.every((one) => name.some((word) => fits(one, word)));
}

function joined(words: readonly Word[]): string {
  return words.map(({ text }) => text).join('');
}

function withoutFiller(words: readonly TypedWord[]): readonly TypedWord[] {
  const telling = words.filter(({ text }) => !FILLER.test(text));
  return telling.length > 0 ? telling : words;
}

/** The best fit first, in the user's language before any other, and otherwise in the order of the foods. */
export function foodSearch(foods: readonly PlainFood[], language: string): (query: string) => PlainFood[] {
  const namesIn = (food: PlainFood, languages: readonly string[]): Word[][] =>
    languages.flatMap((one) =>
      namesOf(food, one).flatMap((name) => [...new Set([name, spelledOut(name)])].map(wordsIn)),
    );
  const [own, foreign] = [[language], FOOD_LANGUAGES].map((languages) =>
    foods.map((food) => ({ food, names: namesIn(food, languages) })),
  );

  function ranked(index: typeof own = [], typed: readonly TypedWord[], fits: typeof FITS): PlainFood[] {
    return index
      .map(({ food, names }) => ({ food, rank: fits.findIndex((fit) => names.some((name) => fit(typed, name))) }))
      .filter(({ rank }) => rank >= 0)
      .sort((one, other) => one.rank - other.rank)
      .map(({ food }) => food);
  }

  function found(typed: readonly TypedWord[]): PlainFood[] {
    const near = ranked(own, typed, FITS);
    return [...new Set([...near, ...ranked(foreign, typed, near.length > 0 ? FITS.slice(0, WHOLE_NAME) : FITS)])];
  }

  return (query: string): PlainFood[] => {
    const typed = typedWordsIn(query);
    const asTyped = typed.length > 0 ? found(typed) : [];
    return asTyped.length > 0 || typed.length < 2 ? asTyped : found(withoutFiller(typed));
  };
}

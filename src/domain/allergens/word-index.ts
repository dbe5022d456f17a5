import { plainSpelling } from './spelling';
import { VOCABULARY } from './vocabulary';
import { LOOK_ALIKES } from './words/look-alikes';

export interface Word {
  readonly letters: string;
  /** None for a look-alike. */
  readonly allergen: string | undefined;
  readonly onlyInLanguage?: string | undefined;
  readonly orAlone?: boolean;
  readonly onlyFirst?: boolean;
  readonly onlyWhenDeclared?: boolean;
}

interface IndexedWord extends Word {
  /** The letters, with a space on each side where the word must end there. */
  readonly pattern: string;
}

export interface Find {
  readonly word: Word;
  readonly start: number;
  readonly end: number;
}

/** Words by the start of their pattern. */
export type WordIndex = ReadonlyMap<string, readonly IndexedWord[]>;

const KEY_LENGTH = 3;
const FIRST_THAI_LETTER = 0xe01;

export function entriesOf(list: string): string[] {
  return plainSpelling(list).match(/\S+/g) ?? [];
}

/** What to look for in a text that has one space before and after each word. */
function patternOf(entry: string): string {
  return ` ${entry.replaceAll('-', ' ')} `.replace(/ \*|\* /g, '');
}

export function indexWords(): WordIndex {
  const index = new Map<string, IndexedWord[]>();
  const add = (list: string, allergen: string | undefined, language?: string): void => {
    for (const entry of entriesOf(list)) {
      const pattern = patternOf(entry.replace(/[?!^]$/, ''));
      const key = pattern.slice(0, KEY_LENGTH);
      const words = index.get(key) ?? [];
      words.push({
        letters: pattern.trim(),
        pattern,
        allergen,
        onlyInLanguage: /[?!]$/.test(entry) ? language : undefined,
        orAlone: entry.endsWith('?'),
        onlyFirst: entry.endsWith('^'),
        onlyWhenDeclared: language === undefined,
      });
      index.set(key, words);
    }
  };
  for (const [allergen, { names, whenDeclared = '' }] of Object.entries(VOCABULARY)) {
    for (const [language, list] of Object.entries(names)) add(list, allergen, language);
    add(whenDeclared, allergen);
  }
  for (const [language, list] of Object.entries(LOOK_ALIKES)) add(list, undefined, language);
  return index;
}

export function findWords(index: WordIndex, text: string): Find[] {
  const finds: Find[] = [];
  for (let at = 0; at < text.length; at++) {
    // Only in Asian scripts can a pattern be shorter than a key.
    const shortest = text.charCodeAt(at) >= FIRST_THAI_LETTER ? 1 : KEY_LENGTH;
    for (let length = shortest; length <= KEY_LENGTH && at + length <= text.length; length++) {
      for (const word of index.get(text.slice(at, at + length)) ?? []) {
        if (!text.startsWith(word.pattern, at)) continue;
        const start = text[at] === ' ' ? at + 1 : at;
        finds.push({ word, start, end: start + word.letters.length });
      }
    }
  }
  return finds;
}

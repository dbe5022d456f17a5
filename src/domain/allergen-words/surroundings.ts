import {
  DAIRY_FORMS,
  DENIALS_AFTER,
  DENIALS_BEFORE,
  DENYING_ENDINGS,
  NOT_DENIALS_AFTER,
  PLANT_ADJECTIVES,
  PLANT_LINKS,
  PLANTS_AFTER,
  PLANTS_BEFORE,
} from './context';
import { entriesOf, type Find } from './word-index';

/** Reads what stands on either side of a find. */
export interface Surroundings {
  isDenied(text: string, find: Find): boolean;
  isMadeOfPlant(text: string, find: Find): boolean;
}

function anyOf(list: string): string {
  return `(?:${entriesOf(list).join('|').replaceAll('-', ' ').replaceAll('*', '\\S*')})`;
}

export function surroundings(): Surroundings {
  // "No" denies only at the start of an item: further on it may be Portuguese for "in the".
  const denialBefore = new RegExp(`(?:(?:^|,) non?| ${anyOf(DENIALS_BEFORE)}) ?$`);
  // Up to two letters may link a compound, as in "laktosefrei".
  const denialAfter = new RegExp(
    `^\\S{0,2}(?:${anyOf(DENYING_ENDINGS)}| (?!${anyOf(NOT_DENIALS_AFTER)} )${anyOf(DENIALS_AFTER)}) `,
  );
  const dairyForms = new Set(entriesOf(DAIRY_FORMS));
  const plantBefore = new RegExp(` ${anyOf(PLANTS_BEFORE)} ?$`);
  const plantAfter = new RegExp(`^\\S* (?:${anyOf(PLANT_LINKS)} ${anyOf(PLANTS_AFTER)}|${anyOf(PLANT_ADJECTIVES)}) `);
  return {
    isDenied: (text, { start, end }) => denialBefore.test(text.slice(0, start)) || denialAfter.test(text.slice(end)),
    isMadeOfPlant: (text, { word, start, end }) => {
      if (!dairyForms.has(word.letters)) return false;
      // In "Soja Milcheiweiß" the milk belongs to its own compound.
      const startsCompound = text[start - 1] === ' ' && text[end] !== ' ';
      return (!startsCompound && plantBefore.test(text.slice(0, start))) || plantAfter.test(text.slice(end));
    },
  };
}

import { entriesOf, type Find } from './word-index';
import * as context from './words/context';

/** Reads what stands on either side of a find. */
export interface Surroundings {
  withoutDenied(text: string, finds: readonly Find[]): Find[];
  isMadeOfPlant(text: string, find: Find): boolean;
  withoutImitations(text: string, finds: readonly Find[]): Find[];
}

function anyOf(...lists: string[]): string {
  return `(?:${entriesOf(lists.join(' ')).join('|').replaceAll('-', ' ').replaceAll('*', '\\S*')})`;
}

function denials(): Surroundings['withoutDenied'] {
  const denial = anyOf(context.DENIALS_BEFORE);
  const and = anyOf(context.CONJUNCTIONS);
  // "No" denies only at the start of an item: further on it may be Portuguese for "in the".
  const denialBefore = new RegExp(`(?:(?:^|[,()]) non?| ${denial}) ?$`);
  // Up to two letters may link a compound, as in "laktosefrei".
  const denialAfter = new RegExp(
    `^\\S{0,2}(?:${anyOf(context.DENYING_ENDINGS)}| (?!${anyOf(context.NOT_DENIALS_AFTER)} )${anyOf(context.DENIALS_AFTER)}) `,
  );
  const openingDenial = new RegExp(`^ (?:no|${denial}) $`);
  const link = new RegExp(`^\\S* ${and} $`);
  const endOfLink = new RegExp(`^\\S* (?:$|[,)]|${and} )`);
  // "Dairy and soy free", as all of an item.
  const closingDenial = new RegExp(
    `(?<=^|\\() (?:\\S+ (?:, |${and} ))*\\S+ ${and} \\S+ (?:free|frei|vrij) (?=$|\\))`,
    'g',
  );

  return (text, finds) => {
    const closed = [...text.matchAll(closingDenial)];
    // A denial carries over "and" only when it opens the tag, and only along bare names of allergens.
    // So the eggs count in "lait sans lactose et œufs", and in "sans gluten et œufs frais".
    const chain: Find[] = [];
    for (const find of finds) {
      const isLinked =
        chain.some(({ end }) => link.test(text.slice(end, find.start))) && endOfLink.test(text.slice(find.end));
      if (isLinked || openingDenial.test(text.slice(0, find.start))) chain.push(find);
    }
    return finds.filter(
      (find) =>
        !chain.includes(find) &&
        !closed.some(({ 0: item, index }) => find.start > index && find.end < index + item.length) &&
        !denialBefore.test(text.slice(0, find.start)) &&
        !denialAfter.test(text.slice(find.end)),
    );
  };
}

/** A dairy word is of a plant when it is one of `forms`, and the text on both sides fits. */
interface PlantRule {
  readonly forms: ReadonlySet<string>;
  readonly before: RegExp;
  readonly after: RegExp;
}

function plantRules(): PlantRule[] {
  const { DAIRY_FIRST, DAIRY_LAST, BUTTERS, BUTTER_PLANTS, COCOA, SLAVIC_PLANT_ADJECTIVES } = context;
  const rule = (forms: string, before: string, after: string): PlantRule => ({
    forms: new Set(entriesOf(forms)),
    before: new RegExp(`${before}$`),
    after: new RegExp(`^${after}`),
  });
  // In "Soja Milcheiweiß" the milk belongs to its own compound, so it must be joined to the plant or end the word.
  const plantFirst = (forms: string, plants: string): PlantRule[] => [
    rule(forms, ` ${plants}`, ''),
    rule(forms, ` ${plants} `, ' '),
  ];
  const link = anyOf(context.PLANT_LINKS);
  const and = `(?:,|${anyOf(context.CONJUNCTIONS)})`;
  const part = anyOf(context.COCOA_PARTS);
  return [
    ...plantFirst(DAIRY_LAST, anyOf(context.PLANTS_BEFORE)),
    ...plantFirst(BUTTERS, anyOf(COCOA, BUTTER_PLANTS)),
    rule(`${DAIRY_FIRST} ${DAIRY_LAST}`, '', `\\S* ${link} ${anyOf(context.PLANTS_AFTER)} `),
    rule(DAIRY_FIRST, '', `\\S* ${anyOf(context.PLANT_ADJECTIVES, SLAVIC_PLANT_ADJECTIVES)} `),
    rule(DAIRY_FIRST, ` ${anyOf(SLAVIC_PLANT_ADJECTIVES)} `, ''),
    rule(BUTTERS, '', `\\S* (?:${link} ${anyOf(COCOA, BUTTER_PLANTS)}|${anyOf(context.BUTTER_ADJECTIVES)}) `),
    rule(BUTTERS, ` ${anyOf(context.COCOA_MASS)} ${anyOf(context.CONJUNCTIONS)} `, ' (?:$|[,()])'),
    rule(BUTTERS, ` ${anyOf(COCOA)} \\( (?:${part} ${and} )*`, ` (?:${and} ${part} )*\\)`),
  ];
}

const OF_ANIMALS = ['en:milk', 'en:eggs', 'en:fish', 'en:crustaceans', 'en:molluscs'];

function imitations(): Surroundings['withoutImitations'] {
  const veganBefore = new RegExp(` ${anyOf(context.IMITATIONS_BEFORE)} $`);
  const veganAfter = new RegExp(`^\\S* ${anyOf(context.IMITATIONS_AFTER)} (?:$|[,()])`);
  const ofAnyGrain = new RegExp(`^(?:.* )?${anyOf(context.OF_ANY_GRAIN)}$`);
  const ofAnotherGrain = new RegExp(` ${anyOf(context.OF_ANOTHER_GRAIN)} (?:[^ ,()]+ ){0,2}$`);

  return (text, finds) => {
    // The word carries along a run of names, as in "vegan cheddar cheese".
    const vegan: Find[] = [];
    for (const find of finds.filter(({ word }) => OF_ANIMALS.includes(word.allergen ?? ''))) {
      const continues = vegan.some(({ word, end }) => word.allergen === find.word.allergen && end + 1 === find.start);
      if (continues || veganBefore.test(text.slice(0, find.start)) || veganAfter.test(text.slice(find.end)))
        vegan.push(find);
    }
    return finds.filter(
      (find) =>
        !vegan.includes(find) &&
        !(ofAnyGrain.test(find.word.letters) && ofAnotherGrain.test(text.slice(0, find.start))),
    );
  };
}

export function surroundings(): Surroundings {
  const rules = plantRules();
  return {
    withoutDenied: denials(),
    withoutImitations: imitations(),
    isMadeOfPlant: (text, { word, start, end }) =>
      rules.some(
        ({ forms, before, after }) =>
          forms.has(word.letters) && after.test(text.slice(end)) && before.test(text.slice(0, start)),
      ),
  };
}

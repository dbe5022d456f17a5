import type { Product } from '../../domain/product';
import { MAX_NAME } from '../../domain/records';

/** A warning runs to its own closing bracket, a full stop, or the statement of what the food does contain. */
const WARNING =
  /(?:may (?:also )?contain|traces? of|facility|equipment)((?:[([][^()[\]]*[)\]]|(?!(?<!that |also |which )contains|ingredients:)[^.)\]}])*)/g;

/** "Oil (may contain one or more of: canola, peanut)" is the recipe, and warns of no trace. */
const CHOICE_BEFORE = /(?:oils?|shortening|fats?) ?[([{] ?$/;
const CHOICE = /^ one or more.*\boils?\b|%/;

/** In "flour (rice flour, tapioca)" the first word is a heading. Before a list of vitamins it is wheat. */
const FLOUR_HEADING = /(?<=^|[,;:(] ?)flour(?= ?[([][^)\]]*(?:flour|rice|corn|starch))/g;

const FILLER =
  /^(?:(?:that|which|also|and|or|with|of|may|one or more|the following|traces?|amounts?|used to|shared|(?:contain|process|handle|use|make|package|manufacture)e?s?)(?: |$))+/;

/** A long item is cut between words, since its end may name an allergen. */
const PIECE = new RegExp(`\\S.{0,${MAX_NAME - 1}}(?= |$)`, 'g');

function itemsIn(list: string, filler: RegExp | '' = ''): string[] | undefined {
  const items = list.split(/[,;:.()[\]{}*]/).flatMap((item) => item.trim().replace(filler, '').match(PIECE) ?? []);
  return items.length > 0 ? items : undefined;
}

/** Parts the list, as it is printed, into what the food holds and what it may hold traces of. */
export function ingredientsOf(printed = ''): Pick<Product, 'ingredients' | 'traces'> {
  const text = printed.toLowerCase().replace(/\s+/g, ' ');
  let warnings = '';
  const contents = text.replace(WARNING, (_, listed: string, at: number) => {
    const before = text.slice(0, at);
    const isMidList = /[^. ] ?$/.test(before) && listed.startsWith(' one or more');
    if (isMidList || CHOICE_BEFORE.test(before) || CHOICE.test(listed)) return `,${listed}`;
    warnings += `,${listed}`;
    return ',';
  });
  return { ingredients: itemsIn(contents.replace(FLOUR_HEADING, '')), traces: itemsIn(warnings, FILLER) };
}

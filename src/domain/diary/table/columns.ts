// Finds the columns of a food diary by their headings, in the app's languages and Dutch.
import { folded } from '../../typed-text';

/** For each column, its headings from the likeliest down. */
const HEADINGS = {
  day: [
    /^(date|datum|fecha|data)\b/,
    /^(day|jour|tag|dia|giorno|dag)\b/,
    /\b(date|datum|fecha|timestamp)\b/,
    /^(datetime|when|time|(eaten|logged|consumed) (on|at))$|\bday$/,
  ],
  name: [
    /^(food|product|item|snack) ?name$/,
    /^(name|nom|nombre|nome|naam|food|aliment|alimento|lebensmittel|product[o]?|produi?k?t|prodotto|produto|item|snack|food item)$/,
    /^(description|bezeichnung|beschreibung|descripcion|descrizione|descricao|dish|speise|essen|cibo|what)$|^(nom|nombre|nome) d/,
    /^(produktname|gericht|nahrungsmittel|artikel|plat[o]?|piatto|prato|pietanza|libelle|designation|title|entry)$/,
    /\b(foods?|snacks|item description)( (eaten|description|drink|or drink))?$/,
  ],
  meal: [/^(meals?|meal name|meal type|group|repas|mahlzeit|comida|pasto|refeicao|maaltijd)$/],
  kcal: [
    /^(total )?(kcals?|(kilo)?[ck]alori\w+|(energ\w+|brennwert) kcal)( kcal)?$/,
    /\bkcal\b/,
    /^(?!.*\b(kj|kilojoules?)\b).*\b((kilo)?[ck]alori\w+|k?cals?|energ\w+|brennwert)\b/,
  ],
  energyUnit: [/^(energy )?(unit|einheit|unite|unidade?|unita|eenheid)$/],
  kJ: [/\b(kj|kilojoules?)\b/],
  barcode: [/^(barcode|ean|gtin|upc)$/],
  amount: [/^amount$/],
  measure: [/^measure$/],
  fat: [/^(total )?(fats?|lipides|matieres grasses|fett|grasas?|grassi|gorduras?|vet)( g)?$/],
  carbohydrate: [/^(total )?(carbs|carbohydrates?|glucides|kohlenhydrate|carbo[hi]+drat[oi]s?|koolhydraten)( g)?$/],
  protein: [/^(protein(s|es?|as?)?|eiweiss|eiwit)( g)?$/],
  note: [/^note$/],
};

/** Energy that is not what was eaten in this row. */
const OTHER_FIGURE =
  /\b(100 ?(g|ml)?|from|fat|carbs?|protein|exercise|goal|target|remaining|budget|net|daily total|meta)\b|burn|verbrann|brule|quemad|queimad|bruciat|ziel|ob[ij]e[ct]/;
const PER_SERVING = /\b(per|pro|par|por) (serving|por[tcz]|unit)/;
const HOW_MANY = /^(servings|portions|portionen|quantity|qty|anzahl|count)$/;

export type Columns = { readonly [Name in keyof typeof HEADINGS]?: number };
export type ColumnName = 'day' | 'name' | 'energy';

export function columnsIn(header: readonly string[]): Columns {
  const headings = header.map((cell) =>
    folded(cell.slice(0, 100).replace(/(?<=[a-z]{3})(?=kJ|kcal|[A-Z][a-z])/g, ' '))
      .replace(/[^\p{L}\d]+/gu, ' ')
      .trim(),
  );
  const isCounted = headings.some((heading) => HOW_MANY.test(heading));
  const isOtherFigure = (heading: string): boolean =>
    OTHER_FIGURE.test(heading) || (isCounted && PER_SERVING.test(heading));
  const placeOf = (pattern: RegExp, isEnergy: boolean): number =>
    headings.findIndex((heading) => pattern.test(heading) && !(isEnergy && isOtherFigure(heading)));
  const places = Object.entries(HEADINGS).map(([name, patterns]) => [
    name,
    patterns.map((pattern) => placeOf(pattern, name === 'kcal' || name === 'kJ')).find((place) => place >= 0),
  ]);
  return Object.fromEntries(places);
}

export function missingFrom({ day, name, meal, kcal, kJ }: Columns): ColumnName[] {
  const needed: [ColumnName, number | undefined][] = [
    ['day', day],
    ['name', name ?? meal],
    ['energy', kcal ?? kJ],
  ];
  return needed.flatMap(([column, place]) => (place === undefined ? column : []));
}

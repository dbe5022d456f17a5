// Finds the columns of a food diary by their headings, in the app's languages and Dutch.
import { folded } from '../typed-text';

/** For each column, its headings from the likeliest down. */
const HEADINGS = {
  day: [
    /^(date|datum|fecha|data)\b/,
    /^(day|jour|tag|dia|giorno|dag)\b/,
    /\b(date|datum|fecha|timestamp)\b/,
    /^(datetime|when)$/,
  ],
  name: [
    /^(food|product|item|snack) ?name$/,
    /^(name|nom|nombre|nome|naam|food|aliment|alimento|lebensmittel|product[o]?|produi?k?t|prodotto|produto|item|snack|food item)$/,
    /^(description|bezeichnung|beschreibung|descripcion|descrizione|descricao|dish|speise|essen|cibo|what)$|^(nom|nombre|nome) d/,
  ],
  meal: [/^(meal|meal name|meal type|group|repas|mahlzeit|comida|pasto|refeicao|maaltijd)$/],
  kcal: [/\bkcal\b/, /^(?!.*\b(kj|kilojoules?)\b).*\b((kilo)?[ck]alori\w+|cals?|energ\w+|brennwert)\b/],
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
const OTHER_FIGURE = /\b(100 ?(g|ml)?|from|burn\w+|exercise|goal|target|remaining|budget|net)\b/;

export type Columns = { readonly [Name in keyof typeof HEADINGS]?: number };
export type ColumnName = 'day' | 'name' | 'energy';

export function columnsIn(header: readonly string[]): Columns {
  const headings = header.map((cell) =>
    folded(cell.slice(0, 100))
      .replace(/[^\p{L}\d]+/gu, ' ')
      .trim(),
  );
  const placeOf = (pattern: RegExp): number =>
    headings.findIndex((heading) => pattern.test(heading) && !OTHER_FIGURE.test(heading));
  const places = Object.entries(HEADINGS).map(([name, patterns]) => [
    name,
    patterns.map(placeOf).find((place) => place >= 0),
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

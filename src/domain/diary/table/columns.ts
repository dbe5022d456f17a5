// Finds the columns of a food diary by their headings, in the app's languages and Dutch.
import type { EnergyUnit } from '../../energy';
import { folded } from '../../typed-text';
import { isRate, type Multiplier, multiplierFor } from './basis';

const gramsOf = (names: string): RegExp[] => [new RegExp(`^(total )?(${names})( total| gesamt)?( in)?( g| grams?)?$`)];

/** For each column, its headings from the likeliest down. */
const HEADINGS = {
  day: [
    /^(date|datum|fecha|data)\b(?! (id|uuid|source|created|modified|updated))/,
    /^(day|jour|tag|dia|giorno|dag|dato|tarih|tanggal)\b|^(дата|日付|日期)/,
    /^(?!.*\b(creat|updat|modif|delet|export|end\b)).*\b(date|datum|fecha|time ?stamp)\b/,
    /^(datetime|when|start( time)?|(eaten|logged|consumed)( on| at| time)?)$/,
    /^(time|zeit|zeitpunkt|created?( at| on| time| date)?|date created)$|\bday$/,
  ],
  name: [
    /^(food|product|item|snack) ?name$/,
    /^(foods?|aliments?|alimentos?|alimenti|lebensmittel|food items?)$/,
    /^(name|nom|nombre|nome|naam|product[o]?|produi?k?t|prodotto|produto|items?|snack)$/,
    /^(description|bezeichnung|beschreibung|descripcion|descrizione|descricao|dish|speise|essen|cibo|what)$|^(nom|nombre|nome) d/,
    /^(produktname|gericht|nahrungsmittel|artikel|plat[o]?|piatto|prato|pietanza|libelle|designation|title|entry)$/,
    /^(?!.*\b(k?cals?|calories)\b).*\b(foods?|snacks|item description)( (eaten|consumed|description|drink|or drink))?$/,
  ],
  meal: [/^meal name$/, /^(meals?|meal type|group|repas|mahlzeit|comida|pasto|refeicao|maaltijd)$/],
  kcal: [
    /(\b(k?cals?|calories?|energy) (in|eaten|consumed|intake)|^(food|dietary|consumed) (k?cals?|calories|energy))( kcal)?$/,
    /^(total )?(k?cals?|(kilo)?[ck]alori\w+|(energ\w+|brennwert) kcal)( total| gesamt)?( kcal)?$/,
    /\bkcal\b|ккал/,
    /^(?!.*\b(kj|kilojoules?)\b).*\b((kilo)?[ck]alori\w+|k?cals?|energ\w+|brennwert)\b/,
    /калори|калорі|θερμιδ|热量|熱量|カロリー/,
  ],
  kJ: [/\b(kj|kilojoules?)\b|кдж/],
  burnt: [/^(?=.*\b(k?cals?|kj|[ck]alori\w+|energy)\b).*(burn|exercise|a[ck]tivit|verbrannt)/],
  /** Of the energy, or of the amount. */
  unit: [/^(energy )?(units?|einheit|unite|unidade?|unita|eenheid)$/],
  barcode: [/^(barcode|ean|gtin|upc)$/],
  amount: [/^amount$/, /^(quantity|qty|menge|quantite|cantidad|quantita|quantidade|hoeveelheid)$/],
  grams: [/^(amount|quantity|serving weight|menge)( in)? (g|grams)$|^grams$/],
  measure: [/^measure$/],
  fat: gramsOf('fats?|lipides|matieres grasses|fett|grasas?|grassi|gord|gorduras?|vet'),
  carbohydrate: gramsOf('carb[sh]?|carbohydrates?|glucides|kh|kohlh|kohlenhydrate|carbo[hi]+drat[oi]s?|koolhydraten'),
  sugars: gramsOf('sugars?|sucres?|zucker|azucar(es)?|zuccheri|acucar(es)?|suikers?'),
  protein: gramsOf('prot|protein(s|es?|as?)?|eiw|eiweiss|eiwit'),
  note: [/^note$/],
  deleted: [/^(is )?(deleted?|removed|trashed|geloscht|supprimee?|eliminad[oa]|eliminato|excluido)( at| on| flag)?$/],
  status: [/^(status|state|statut|estado|stato)$/],
  kind: [/^((entry|log|record|item) )?(type|kind)$|^(typ|art|tipo)$/],
  category: [/^[ck]ategor(y|ie|ia)$/],
  /** Samsung Health writes times in UTC, and beside them how far the user's clock was from it. */
  offset: [/^(time|utc|zone) offset$/],
};

/** Energy that is not what was eaten in this row. */
const OTHER_FIGURE =
  /\b(from|percent|fat|carbs?|protein|alcohol|exercise|a[ck]tiv\w+|workout|rest(ing)?|basal|bmr|out|goal|target|remaining|left|tdee|maintenance|cumulative|running|average|avg|budget|deficit|net|daily total|meta)\b|burn|expend|verbrann|brule|quemad|queimad|bruciat|ziel|ob[ij]e[ct]/;
const OF_EXERCISE =
  /^(exercise|activity|workout|sport|training|aktivitat|activite|actividad|attivita|atividade)( name| type)?$|\b(duration|minutes|distance|steps?|reps|dauer|schritte|duree|duracion|durata|duracao)\b/;
const OF_EATING = /\b(foods?|snacks?|eaten|consumed|intake|dietary|lebensmittel|aliment\w*)\b|\bin$/;

export type Columns = { readonly [Name in keyof typeof HEADINGS]?: number } & Multiplier;
export type ColumnName = 'day' | 'name' | 'energy';

/** The columns that a user can choose, by their places. A diary can do without names. */
export interface ColumnChoice extends Partial<Readonly<Record<ColumnName, number>>> {
  /** Without it, what the energy's heading says. */
  readonly unit?: EnergyUnit;
}

/** Words of lower-case letters, out of "logDate", "Cals ( kcal)" or "com.maker.food.start_time". */
export function wordsOf(heading: string): string {
  const spaced = heading
    .slice(0, 100)
    .replace(/^(\w+\.){3,}/, '')
    .replace(/\/ ?(?=(g|ml|serving|portion)\b)/i, ' per ')
    .replaceAll('%', ' percent ')
    .replace(/(?<=[a-z]{3}|\bis)(?=kJ|kcal|[A-Z][a-z])/g, ' ');
  return folded(spaced)
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
}

/** The calories in a table of walks or workouts were burnt, although their heading seldom says so. */
function isAboutExercise(headings: readonly string[], { meal, fat, carbohydrate, protein }: Columns): boolean {
  const isAboutFood =
    (meal ?? fat ?? carbohydrate ?? protein) !== undefined || headings.some((one) => OF_EATING.test(one));
  return !isAboutFood && headings.some((heading) => OF_EXERCISE.test(heading));
}

export function columnsIn(header: readonly string[]): Columns {
  const headings = header.map(wordsOf);
  const placeOf = (patterns: readonly RegExp[], isFit?: (heading: string) => boolean): number | undefined =>
    patterns
      .map((pattern) => headings.findIndex((heading) => pattern.test(heading) && (isFit?.(heading) ?? true)))
      .find((place) => place >= 0);
  const isWhole = (heading: string): boolean => !OTHER_FIGURE.test(heading) && !isRate(heading, headings);
  const canBeMultiplied = (heading: string): boolean =>
    !OTHER_FIGURE.test(heading) && Object.keys(multiplierFor(heading, headings)).length > 0;
  const isEaten = placeOf([...HEADINGS.kcal, ...HEADINGS.kJ], isWhole) === undefined ? canBeMultiplied : isWhole;
  const places = Object.entries(HEADINGS).flatMap(([name, patterns]) => {
    const place = placeOf(patterns, name === 'kcal' || name === 'kJ' ? isEaten : undefined);
    return place === undefined ? [] : [[name, place]];
  });
  const columns: Columns = Object.fromEntries(places);
  return isAboutExercise(headings, columns) ? { ...columns, kcal: undefined, kJ: undefined } : columns;
}

export function choiceIn({ day, name, meal, kcal, kJ }: Columns): ColumnChoice {
  return { day, name: name ?? meal, energy: kcal ?? kJ, unit: kcal === undefined && kJ !== undefined ? 'kJ' : 'kcal' };
}

/** What the user left as it was keeps its second source: the meal for a name, the kJ beside the kcal. */
export function withChoice(columns: Columns, choice: ColumnChoice, headings: readonly string[]): Columns {
  const preset = choiceIn(columns);
  const { day, name, energy } = choice;
  const isInKilojoules = HEADINGS.kJ.some((pattern) => pattern.test(wordsOf(headings[energy ?? -1] ?? '')));
  const unit = choice.unit ?? (energy === preset.energy ? preset.unit : isInKilojoules ? 'kJ' : 'kcal');
  return {
    ...columns,
    day,
    ...(name !== preset.name && { name, meal: name === undefined ? undefined : columns.meal }),
    ...((energy !== preset.energy || unit !== preset.unit) && {
      kcal: undefined,
      kJ: undefined,
      [unit ?? 'kcal']: energy,
    }),
  };
}

/** Beside an energy per serving or per 100 g, nothing says what the macronutrients are of, so they stay unknown. */
export function withMultiplier(columns: Columns, header: readonly string[]): Columns {
  const headings = header.map(wordsOf);
  const multiplier = multiplierFor(headings[choiceIn(columns).energy ?? -1] ?? '', headings);
  if (Object.keys(multiplier).length === 0) return columns;
  return { ...columns, ...multiplier, fat: undefined, carbohydrate: undefined, sugars: undefined, protein: undefined };
}

/** Of the two columns that no diary can do without. */
export function missingFrom(columns: Columns): ColumnName[] {
  const choice = choiceIn(columns);
  return (['day', 'energy'] as const).filter((column) => choice[column] === undefined);
}

// Stems, not words: the recogniser drops spaces and accents, and a cell often holds several languages.
import { slipsToFind } from './near-match';

/** Print without its spaces and marks, and with the letters that are mistaken for each other made one. */
export function squash(text: string): string {
  return text.replace(/[^a-z]/g, '').replaceAll('l', 'i');
}

function stems(pattern: string): RegExp {
  return new RegExp(pattern.replaceAll(' ', '|').replaceAll('l', 'i'), 'g');
}

export type Topic =
  | 'energy'
  | 'fat'
  | 'carbohydrate'
  | 'sugars'
  | 'fibre'
  | 'polyols'
  | 'protein'
  | 'serving-size'
  | 'servings'
  | 'other';

/** The first that matches wins, so "saturated fat" comes before "fat". */
const TOPICS: readonly [Topic, RegExp][] = [
  [
    'other',
    stems(
      'from iesfr?om? fatcal atedfat nsfat satur aturat satfat gesatt attigt verzadig ttsaur vetzur nasic nasyc trans(fat|$|g) acide?sgras acidigras acidosgr added anadid ajout include ^incl[^u]? soluble',
    ),
  ],
  [
    'other',
    stems(
      'sodi natrium chol?est colest vitam calci potas ^iron ^salt ^sel$ ^sal[ez]?$ salz zout ^sol$ gluten starch lactos omega caffein ingredi zutaten netw poidsnet pesonet nettog',
    ),
  ],
  ['polyols', stems('polyol polialc poliol alcohol alkohol erythri allulos')],
  ['sugars', stems('sugar sucre zucker azucar zuccher acucar suiker sladkor cukr socker sukker')],
  ['fibre', stems('fib[er][rea] ballast vezel vlakn blonnik')],
  ['carbohydrate', stems('carb[^n]? arboh hydrat hidrat idrati glucid kohlenh koolh weglow sachar kolhyd kulhyd')],
  ['protein', stems('prot[ec]i rotein proten protid eiwei eiwit beljak bialko bilkov')],
  [
    'fat',
    stems(
      '^fat ^f[ae][il]$ fat$ talfat fat(tot|g$|gras|lip|mat) fett vetten ^vet$ grass grasa graiss lipid gordur mas[ct]?obe tluszcz ^tuky fedt',
    ),
  ],
  ['energy', stems('energ nergi nergy brennw calor alories kalori ^cal$ kcal$ ^kj ^kcalkj kilojou')],
  [
    'serving-size',
    stems('ingsi?[zs][ec]?$ ingsi[zs] servesi servsi portionsize portionsgr ^porcao(de)?$ tamano portiegro'),
  ],
  ['servings', stems('servingsper servesper servings$ portionen raciones')],
];

/** Whole names, for print in which a letter or two are misread. Here too the first wins. */
const NAMES: readonly [Topic, string][] = [
  ['other', 'saturated transfat fromfat cholesterol gesattigte'],
  ['carbohydrate', 'carbohydrate totalcarb kohlenhydrate koolhydraten carboidrati glucides'],
  ['protein', 'protein eiwitten'],
  ['fat', 'totalfat fattotal grasses lipides'],
  ['energy', 'calories energy energie brennwert'],
  ['serving-size', 'servingsize'],
];
const LETTERS_A_SLIP = 5.5;
/** In a sentence, some run of letters would come close by chance. */
const MOST_LETTERS_BESIDE = 8;

function resembles(letters: string, name: string): boolean {
  const isAboutAsLong = letters.length >= name.length - 2 && letters.length <= name.length + MOST_LETTERS_BESIDE;
  return isAboutAsLong && slipsToFind(squash(name), letters) <= name.length / LETTERS_A_SLIP;
}

export function topicOf(letters: string): Topic | undefined {
  const [topic] =
    TOPICS.find(([, pattern]) => letters.search(pattern) >= 0) ??
    NAMES.find(([, names]) => names.split(' ').some((name) => resembles(letters, name))) ??
    [];
  return topic;
}

/** What a cell says in place of a figure that is too small to print. */
export const NEXT_TO_NOTHING = /^(nil|traces?|spuren|trazas|tracce|sporen|vestigios)$/;

/** What a column's heading can say. */
export const HEADING_WORDS = {
  serving: stems('serving(?!s) serve(?!s) portion(?!s|en) porcion(?!es) porzion porca?o portie racion(?!es) dose'),
  piece: stems('(per|par|pro|por|je|na)(bar|piece|biscuit|cookie|slice|pot|stuk|stuck|riegel|unid|pezzo|kos|tranche)'),
  pack: stems('container package perpack bottle perbag percan perpint envase packung'),
  wholePack: stems('^(perserving)?per(container|package|pack|bottle|bag|can|pint)$'),
  prepared: stems('prepar zubereit bereid cooked gekocht baked popped with milk leche lait milch'),
  unprepared: stems('assold unprepar uncooked aspackaged dry mix unpopped vendu verkauf'),
  per: stems('(per|pour|pro|je|por|na|par|cada)$'),
  factsPanel: stems('facts dailyval ^dv$ amountper percontainer valeurquot datosde'),
} as const;
export type HeadingWord = keyof typeof HEADING_WORDS;

export function isCalories(letters: string): boolean {
  return letters.search(WORDS_FOR.calories) >= 0 || resembles(letters, 'calories');
}

export const WORDS_FOR = {
  kcal: stems('cal kalori'),
  kJ: stems('kj joule'),
  calories: stems('calor alories'),
  total: stems('^total$'),
} as const;

// Stems, not words: the recogniser drops spaces and accents, and a cell often holds several languages.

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
      'fromfat fatcal satur aturat satfat gesatt attigt verzadig ttsaur vetzur nasic nasyc trans(fat|$|g) acide?sgras acidigras acidosgr added anadid ajout include ^incl[^u]? soluble',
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
      '^fat fat$ talfat fat(tot|g$|gras|lip|mat) fett vetten ^vet$ grass grasa graiss lipid gordur mas[ct]?obe tluszcz ^tuky fedt',
    ),
  ],
  ['energy', stems('energ nergi nergy brennw calor alories kalori ^k?cal$ ^kj ^kcalkj kilojou')],
  ['serving-size', stems('ingsi?[zs][ec]?$ ingsi[zs] servesi servsi portionsize portionsgr tamano portiegro')],
  ['servings', stems('servingsper servesper servings$ portionen raciones')],
];

export function topicOf(letters: string): Topic | undefined {
  return TOPICS.find(([, pattern]) => letters.search(pattern) >= 0)?.[0];
}

/** What a column's heading can say. */
export const HEADING_WORDS = {
  serving: stems('serving(?!s) serve(?!s) portion(?!s|en) porcion(?!es) porzion porca?o portie racion(?!es) dose'),
  piece: stems('(per|par|pro|por|je|na)(bar|piece|biscuit|cookie|slice|pot|stuk|stuck|riegel|unid|pezzo|kos|tranche)'),
  pack: stems('container package perpack bottle perbag percan perpint envase packung'),
  prepared: stems('prepar zubereit bereid cooked gekocht baked popped with milk leche lait milch'),
  unprepared: stems('assold unprepar uncooked aspackaged dry mix unpopped vendu verkauf'),
  per: stems('(per|pour|pro|je|por|na|par|cada)$'),
  factsPanel: stems('facts dailyval ^dv$ amountper percontainer valeurquot datosde'),
} as const;
export type HeadingWord = keyof typeof HEADING_WORDS;

export const WORDS_FOR = {
  kcal: stems('cal kalori'),
  kJ: stems('kj joule'),
  calories: stems('calor alories'),
} as const;

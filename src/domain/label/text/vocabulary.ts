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
      'from iesfr?om? fatcal atedfat nsfat satur aturat satfat gesatt attigt verzadig ttsaur vetzur nasic nasyc trans(fat|$|g) acide?sgras acidigras acidosgr acidosgord agsat kwasy mattat mettede maettede tyydyt telitett acizigras mastnekys added adicionad anadid ajout include ^incl[^u]? soluble',
    ),
  ],
  [
    'other',
    stems(
      'sodi natrium chol?est colest vitam calci potas ^iron ^salt ^sel$ ^sal[ez]?$ salz zout ^sol$ ^suola gluten starch lactos omega caffein ingredi zutaten netw poidsnet pesonet nettog',
    ),
  ],
  ['polyols', stems('polyol polialc mehrwertig poliol alcohol alkohol erythri allulos')],
  ['sugars', stems('sugar sucre zucker az[ui]car zuccher acucar suiker sladkor cukr socker sukker soker zahar')],
  ['fibre', stems('fib[er][rea] ballast vezel vlakn b[lt]onnik')],
  [
    'carbohydrate',
    stems(
      'carb[^n]? arboh hydrat hidrat idrati glucid kohlenh koolh w[ec]g[lt]ow owodan sachar hiilihyd kolhyd kulhyd szenhid ^hdec',
    ),
  ],
  ['protein', stems('prot[ec]i rotein proten protid eiwei eiwit beljak bia[lt]?ko bilkov feherje')],
  [
    'fat',
    stems(
      '^fat ^f[ae][il]$ fat$ talfat fat(tot|g$|gras|lip|mat) fett vetten ^vet$ grass grasa graiss lipid gordur mas[ct]?obe t[lt]?uszcz ^tuky fedt ^rasva ^zsir grasimi matg matieresg',
    ),
  ],
  ['energy', stems('energ nergi nergy brennw calor alories kalori ^cal$ kcal$ ^kj ^kcalkj kilojou')],
  [
    'serving-size',
    stems(
      'ingsi?[zs][ec]?$ ingsi[zs] servesi servsi portionsize portionsgr ^porc[ao]o(de)?$ ^porcion$ tamano portiegro',
    ),
  ],
  ['servings', stems('servingsper servesper servings$ portionen raciones porcoes porciones')],
];

/** Whole names, for print in which a letter or two are misread. Here too the first wins. */
const NAMES: readonly [Topic, string][] = [
  ['other', 'saturated satures acidesgras transfat fromfat cholesterol gesattigte fettsauren verzadigde'],
  ['sugars', 'dontsucres davonzucker whichsugars'],
  ['carbohydrate', 'carbohydrate totalcarb kohlenhydrate koolhydraten carboidrati glucides weglowodany'],
  ['protein', 'protein proteines eiwitten eiweiss'],
  ['fat', 'totalfat fattotal grasses matieresgrasses lipides'],
  ['energy', 'calories energy energie energetique brennwert'],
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

/** Not in "conserver", "declaración" or "proportion", nor in the plural, which counts them. */
const SERVING =
  '(?<!con|pre)serving(?!s) (?<=per|each|one)serve(?![sr]) ^serve$ (?<!pro)portion(?!s|en) porcion(?!es) porzion(?!i) porca?o(?!es) porci?j portie(?!s) (?<![a-z]a|bo)racion(?!es) (?<=por|uma)dose';

/** What a column's heading can say. */
export const HEADING_WORDS = {
  serving: stems(SERVING),
  perServing: stems(`(per|par|pro|por|je|pour|na|w|each|cada)(une|one|a|una|uma)?(${SERVING})`),
  piece: stems('(per|par|pro|por|je|na)(bar|piece|biscuit|cookie|slice|pot|stuk|stuck|riegel|unid|pezzo|kos|tranche)'),
  pack: stems(
    'container package perpack bottle perbag percan perpint envase (?<!ver)packung embalagem confezion opakowan',
  ),
  wholePack: stems('^(perserving)?per(container|package|pack|bottle|bag|can|pint)$'),
  prepared: stems(
    'prepar(?!ation|ee?avec) zubereit bereid cooked gekocht baked popped with milk leche lait milch przygotow reconstitu dilu[et] verdunn apartird',
  ),
  unprepared: stems('assold unprepar uncooked aspackaged dry mix unpopped vendu verkauf'),
  per: stems('(per|pour|pro|je|por|na|par|cada|voor|pr|pentru|[iaz]w|^w)$'),
  factsPanel: stems('facts dailyval ^dv$ amountper percontainer valeurquot datosde'),
  mexican: stems('nutrimental contenidoenerg porenvase'),
} as const;
export type HeadingWord = keyof typeof HEADING_WORDS;

export function isCalories(letters: string): boolean {
  return letters.search(WORDS_FOR.calories) >= 0 || resembles(letters, 'calories');
}

export const WORDS_FOR = {
  kcal: stems('cal kalori'),
  kJ: stems('kj joule'),
  calories: stems('calor alories'),
  weight: stems(
    '(weight|wt|poids|peso|gewicht|inhalt|inhoud|contenido|masa|net|nett?o|egoutte|escurrido|sgocciolato)$',
  ),
  title: stems(
    'utri[tcz]i?on utritiv nutrimental nahrwert voedingswaarde odzywcz n[ae]+rings hranil vyzivov tapertek ravintos',
  ),
  total: stems('^total$'),
} as const;

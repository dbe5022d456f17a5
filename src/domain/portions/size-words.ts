// The words around a size, in English, French, German, Spanish, Italian, Portuguese, Dutch, Polish and Swedish.

function anyOf(words: string): string {
  return String.raw`(?<!\p{L})(?:${words.trim().split(/\s+/).join('|')})(?!\p{L})`;
}

/** From one to twelve. */
const COUNTS = [
  'one un une eine? una uma',
  'two deux zwei dos due dois duas twee',
  'three trois drei tres três tre drie',
  'four quatre vier cuatro quattro quatro',
  'five cinq fünf cinco cinque vijf',
  'six sechs seis sei zes',
  'seven sept sieben siete sette sete',
  'eight huit acht ocho otto oito',
  'nine neuf neun nueve nove',
  'ten dix zehn diez dieci dez tien',
  'eleven elf',
  'twelve douze zwölf doce dodici doze',
];
const HALF = anyOf('half (?:une?.)?demie? (?:eine?.)?halbe[rs]? medi[oa] mezz[oa] mei[oa]');

/** "Ten bars" becomes "10 bars". */
export function withDigits(text: string): string {
  // Elsewhere than at the start, "un" is an article or short for "units".
  const first = (words: string): string => String.raw`(?<=^|\()${words}(?= \p{L})`;
  return COUNTS.reduce(
    (all, words, place) =>
      all.replace(
        new RegExp(place === 0 ? first(anyOf(words)) : `(?<!\\d )${anyOf(words)}(?= )`, 'giu'),
        String(place + 1),
      ),
    text.replace(new RegExp(first(HALF), 'giu'), '1/2'),
  );
}

export const TIMES = `(?:[xх×*]|${anyOf('times fois mal por veces volte vezes keer razy')})`;

/** "About 15 chips", "3 biscuits soit 36 g" */
export const ROUGHLY = anyOf(
  String.raw`about approx\p{L}* environ soit ca circa etwa aprox\p{L}* cerca.de ongeveer ok per pour`,
);

/** "10 bars of 20 g" */
export const OF = anyOf('of at de à a á â da di van po zu je jeweils om på по @');

/** "10 bars, 20 g each" */
export const EACH = anyOf(`
  each ea apiece chacune? chaque l.unit[ée] pièce je jeweils pro cada c/u ciascun[oa]? cadaun[oa] l.un[oa] elk
  per każd[aey] vardera /st(?:yck)?`);

/** Things of which one weighs well under 50 g, so that a larger size beside their count is of them all. */
export const SMALL_PIECES = anyOf(String.raw`
  cubes? cubitos cubos dadi \p{L}*würfel \p{L}*blokjes kost\p{L}+ tärningar tablet\p{L}* pastil+[ae]s caps?ul[ae]s? kapseln
  pods dosettes tea.?bags teebeutel filtri bolsitas slices tranches scheiben lonchas fette fatias plakken plastr\p{L}+
  skivor biscuits biscotti kekse galletas crackers sweets bonbons caramel+[eo]s? mints pralin\p{L}+`);

/** "12 fl oz, 12 pack" */
export const MULTIPACK = String.raw`\d(?:er)? ?-?(?:pack|pk)\b|\b(?:pack|lot|case|lote) (?:of|de) \d`;

export const DRY = anyOf(String.raw`
  dry raw un(?:cooked|prepared) powder mix concentrate sec sèches? crue?s? poudre trocken\p{L}* roh ungekocht
  \p{L}*pulver sec[oa]s? crud[oa]s? polvo secc[oa] polvere pó droog ongekookt \p{L}*poeder such\p{L}+ proszku
  torr okokt`);

export const PREPARED = anyOf(String.raw`
  prepared cooked made.up diluted reconstitu\p{L}+ pr[ée]par[ée]e?s? cuite?s? zubereitet\p{L}* gekocht\p{L}* gegart\p{L}*
  prepara[dt][oa]s? co[cz]id[oa]s? cott[oa] bereid gekookt (?:przy|u)gotowan\p{L}+ tillagad kokt`);

/** "30 g with 125 ml of milk": the second is not the food. */
export const ADDED_TO = String.raw`\+|${anyOf('with in avec dans mit auf con com em met z med')}`;
export const ADDED = anyOf(
  'water milk eau lait wasser milch agua leche acqua latte água leite melk wody mleka vatten mjölk',
);

/** Words that stand where "biscuits" might, and add nothing to "serving". */
export const NO_THING = anyOf(String.raw`
  servings? portion\p{L}* porci[oó]n\p{L}* raci[oó]n\p{L}* porzion[ei] porç\p{L}+ dose portie porcj[ae] x fl mcg kcal kj`);

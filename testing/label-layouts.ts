// Made-up labels, set out in the many ways that packs have. Most describe one biscuit: 460 kcal in 100 g, 115 in 25 g.
import type { LabelRows } from './draw-label';
import { rows } from './sample-labels';

export interface LabelLayout {
  readonly rows: LabelRows;
  /** In kcal. The first is the one that should be read. */
  readonly energy: { readonly per100?: number; readonly perServing?: number };
}

const BISCUIT = { per100: 460, perServing: 115 };
const [ENERGY, PORTION_ENERGY] = ['1932 kJ / 460 kcal', '483 kJ / 115 kcal'];
const GRAMS = ['18 g', '7,2 g', '66 g', '24 g', '7,6 g', '0,62 g'];
const PORTION_GRAMS = ['4,5 g', '1,8 g', '16,5 g', '6,0 g', '1,9 g', '0,16 g'];

/** The heading, and then energy, fat, saturates, carbohydrate, sugars, protein and salt. */
const LANGUAGES = {
  Czech:
    'Výživové údaje na 100 g;Energetická hodnota;Tuky;z toho nasycené mastné kyseliny;Sacharidy;z toho cukry;Bílkoviny;Sůl',
  Danish: 'Næringsindhold pr. 100 g;Energi;Fedt;heraf mættede fedtsyrer;Kulhydrat;heraf sukkerarter;Protein;Salt',
  Dutch:
    'Voedingswaarde per 100 g;Energie;Vetten;waarvan verzadigde vetzuren;Koolhydraten;waarvan suikers;Eiwitten;Zout',
  English: 'Typical values per 100g;Energy;Fat;of which saturates;Carbohydrate;of which sugars;Protein;Salt',
  Finnish: 'Ravintosisältö / 100 g;Energia;Rasva;josta tyydyttynyttä;Hiilihydraatit;josta sokereita;Proteiini;Suola',
  French:
    'Valeurs nutritionnelles moyennes pour 100 g;Énergie;Matières grasses;dont acides gras saturés;Glucides;dont sucres;Protéines;Sel',
  German:
    'Durchschnittliche Nährwerte je 100 g;Brennwert;Fett;davon gesättigte Fettsäuren;Kohlenhydrate;davon Zucker;Eiweiß;Salz',
  Hungarian:
    'Átlagos tápérték 100 g termékben;Energia;Zsír;amelyből telített zsírsavak;Szénhidrát;amelyből cukrok;Fehérje;Só',
  Italian:
    'Valori nutrizionali medi per 100 g;Energia;Grassi;di cui acidi grassi saturi;Carboidrati;di cui zuccheri;Proteine;Sale',
  Polish:
    'Wartość odżywcza w 100 g;Wartość energetyczna;Tłuszcz;w tym kwasy tłuszczowe nasycone;Węglowodany;w tym cukry;Białko;Sól',
  Portuguese:
    'Valores médios por 100 g;Energia;Lípidos;dos quais saturados;Hidratos de carbono;dos quais açúcares;Proteínas;Sal',
  Romanian:
    'Valori nutriționale pentru 100 g;Valoare energetică;Grăsimi;din care acizi grași saturați;Glucide;din care zaharuri;Proteine;Sare',
  Spanish:
    'Valores medios por 100 g;Valor energético;Grasas;de las cuales saturadas;Hidratos de carbono;de los cuales azúcares;Proteínas;Sal',
  Swedish: 'Näringsvärde per 100 g;Energi;Fett;varav mättat fett;Kolhydrat;varav sockerarter;Protein;Salt',
};

function wrapped(text: string, width: number): string {
  return text.replace(new RegExp(`(.{1,${width}})( |$)`, 'g'), '$1\n').trim();
}

function inLanguage([language, words]: [string, string]): [string, LabelLayout][] {
  const [heading, ...names] = words.split(';') as [string, ...string[]];
  const figures = [ENERGY, ...GRAMS];
  const text = `${heading}: ${names.map((name, index) => `${name} ${figures[index]}`).join(', ')}.`;
  return [
    [`${language} table`, biscuit(heading, ...names.map((name, index) => `${name}|${figures[index]}`))],
    [`${language} running text`, biscuit(wrapped(text, 52))],
  ];
}

function biscuit(...lines: string[]): LabelLayout {
  return { rows: rows(...lines), energy: BISCUIT };
}

const NAMES = LANGUAGES.French.split(';').slice(2);
const body = (...columns: string[][]): string[] =>
  NAMES.map((name, row) => [name, ...columns.map((column) => column[row])].join('|'));
const PERCENTAGES = ['6 %', '9 %', '6 %', '7 %', '4 %', '3 %'];
const [ONE, TWO] = [body(GRAMS), body(GRAMS, PORTION_GRAMS)];
const BOTH_ENERGIES = 'Énergie|1932 kJ\n460 kcal|483 kJ\n115 kcal';
const FRENCH_TEXT =
  'matières grasses : 18 g dont acides gras saturés : 7,2 g - glucides : 66 g dont sucres : 24 g - protéines : 7,6 g - sel : 0,62 g.';
const PORTION_TEXT = 'matières grasses 4,5 g, glucides 16,5 g, protéines 1,9 g.';
const running = (text: string, width = 58): LabelLayout => biscuit(wrapped(text, width));
const ACROSS_NAMES = 'Énergie|Matières\ngrasses|dont acides\ngras saturés|Glucides|dont\nsucres|Protéines|Sel';
const ICONS = [
  'Par portion de 25 g',
  'Énergie|Mat. grasses|Saturés|Sucres|Sel',
  '483 kJ\n115 kcal|4,5 g|1,8 g|6,0 g|0,16 g',
  '6 %|6 %|9 %|7 %|3 %',
];
const MEXICAN_GRAMS = [
  'Proteínas|4 g',
  'Grasas totales|16 g',
  'Grasas saturadas|6 g',
  'Hidratos de carbono disponibles|60 g',
  'Azúcares|22 g',
  'Sodio|310 mg',
];
const [MEXICAN_PACK, MEXICAN_100] = [
  'Contenido energético por envase|200 kcal (840 kJ)',
  'Contenido energético|400 kcal (1680 kJ)',
];
const mexican = (...lines: string[]): LabelLayout => ({
  rows: rows(...lines, ...MEXICAN_GRAMS),
  energy: { per100: 400 },
});
const AMERICAN_GRAMS = [
  'Total Fat 8g|10%',
  'Sodium 160mg|7%',
  'Total Carbohydrate 37g|13%',
  'Total Sugars 12g|',
  'Protein 5g|',
];
const american = (...lines: string[]): LabelLayout => ({ rows: rows(...lines), energy: { perServing: 240 } });

export const LABEL_LAYOUTS: Record<string, LabelLayout> = {
  ...Object.fromEntries(Object.entries(LANGUAGES).flatMap(inLanguage)),

  'a row each for kJ and kcal': biscuit('|Pour 100 g', 'Énergie (kJ)|1932', 'Énergie (kcal)|460', ...ONE),
  'a row each for kJ and kcal, in two columns': biscuit(
    '|100 g|25 g',
    'Énergie kJ|1932|483',
    'Énergie kcal|460|115',
    ...TWO,
  ),
  'kcal before kJ': biscuit('|Pour 100 g', 'Valeur énergétique|460 kcal (1932 kJ)', ...ONE),
  'bare kcal before kJ': biscuit('|Pour 100 g', 'Énergie (kcal/kJ)|460/1932', ...ONE),
  'bare pairs in two columns': biscuit(
    '|Pour 100 g|Pour 1 biscuit\n(25 g)',
    'Énergie (kJ/kcal)|1932/460|483/115',
    ...TWO,
  ),
  'units before figures': biscuit(
    '|per 100 g',
    'Energia|kJ 1932 - kcal 460',
    'Grassi|g 18',
    'Carboidrati|g 66',
    'Proteine|g 7,6',
  ),
  'units before figures, kcal first': biscuit(
    '|per 100 g',
    'Energia|kcal 460 / kJ 1932',
    'Grassi|g 18',
    'Carboidrati|g 66',
    'Proteine|g 7,6',
  ),
  'grams spelt out': biscuit('Pour 100 grammes', `Énergie|${ENERGY}`, ...ONE),
  'a heading "100 gr"': biscuit('Valeur pour 100 gr de produit', `Énergie|${ENERGY}`, ...ONE),
  'a heading "100 g contain"': biscuit('100 g enthalten durchschnittlich:', `Energie|${ENERGY}`, ...ONE),
  'a heading in the energy’s name': biscuit(`Valeur énergétique pour 100 g|${ENERGY}`, ...ONE),
  'a heading in four languages': biscuit(
    'Valeurs nutritionnelles pour /\nVoedingswaarde per /\nNährwerte pro /\nNutrition per|100 g',
    `Énergie|${ENERGY}`,
    ...ONE,
  ),
  'a heading on two lines': biscuit('Valeurs moyennes|Pour\n100 g', `Énergie|${ENERGY}`, ...ONE),
  'percentages for 100 g': biscuit(
    '|Pour 100 g|% AR* pour\n100 g',
    `Énergie|${ENERGY}|23 %`,
    ...body(GRAMS, PERCENTAGES),
  ),
  'percentages for a portion that has no column': biscuit(
    '|Pour 100 g|% AR* par\nportion',
    `Énergie|${ENERGY}|6 %`,
    ...body(GRAMS, PERCENTAGES),
  ),
  'a count of portions above': biscuit(
    'Ce paquet contient 8 portions de 25 g',
    'Valeurs nutritionnelles pour 100 g',
    `Énergie|${ENERGY}`,
    ...ONE,
  ),
  'a net weight above': biscuit('Poids net : 200 g', 'Valeurs nutritionnelles pour 100 g', `Énergie|${ENERGY}`, ...ONE),
  'advice on serving above': biscuit(
    'Suggestion de présentation. Serve chilled.',
    'Typical values per 100 g',
    `Energy|${ENERGY}`,
    ...ONE,
  ),
  'a portion of no stated size': biscuit('|Pour 100 g|Par biscuit', BOTH_ENERGIES, ...TWO),
  'a portion first': biscuit(
    '|1 biscuit (25 g)|100 g',
    'Énergie|483 kJ\n115 kcal|1932 kJ\n460 kcal',
    ...body(PORTION_GRAMS, GRAMS),
  ),
  'percentages in the portion’s cells': biscuit(
    '|100 g|25 g (%*)',
    'Énergie|1932 kJ\n460 kcal|483 kJ\n115 kcal (6 %)',
    ...body(
      GRAMS,
      PORTION_GRAMS.map((grams) => `${grams} (6 %)`),
    ),
  ),
  'a column of reference intakes': biscuit(
    'Typical values|per 100g|per biscuit|RI* for an\naverage adult',
    'Energy|1932kJ\n460kcal|483kJ\n115kcal|8400kJ\n2000kcal',
    ...body(GRAMS, PORTION_GRAMS, ['70g', '20g', '260g', '90g', '50g', '6g']),
  ),
  'a portion with milk': biscuit(
    '|Pour 100 g|30 g + 125 ml de\nlait demi-écrémé',
    'Énergie|1932 kJ\n460 kcal|826 kJ\n197 kcal',
    ...body(GRAMS, ['7,4 g', '3,4 g', '26 g', '13 g', '6,4 g', '0,3 g']),
  ),
  'a sentence beside the table': biscuit(
    '|Pour 100 g|',
    `Énergie|${ENERGY}|à consommer dans les 3 jours`,
    ...body(GRAMS, ['entre 0 et 4 °C', '', 'Lot 2231', '', '', '']),
  ),
  'icons under the table': biscuit('|Pour 100 g', `Énergie|${ENERGY}`, ...ONE, '', ...ICONS),
  'icons over the table': biscuit(...ICONS, '', '|Pour 100 g', `Énergie|${ENERGY}`, ...ONE),
  'an old label, with kcal alone': biscuit(
    'Analyse moyenne pour 100 g',
    'Calories|460',
    'Protides|7,6 g',
    'Glucides|66 g',
    'Lipides|18 g',
  ),
  'names run together with their figures': biscuit(
    'Pour 100 g :',
    `Énergie : ${ENERGY}`,
    ...ONE.map((row) => row.replace('|', ' : ')),
  ),
  'dots that lead to the figures': biscuit(
    'Pour 100 g :',
    `Énergie.......${ENERGY}`,
    ...ONE.map((row) => row.replace('|', '.........')),
  ),
  'two halves side by side': biscuit(
    'Valeurs nutritionnelles pour 100 g',
    'Énergie|1932 kJ\n460 kcal|Glucides|66 g',
    'Matières grasses|18 g|dont sucres|24 g',
    'dont saturés|7,2 g|Protéines|7,6 g',
  ),
  'figures with decimals': {
    rows: rows('|Pour 100 g', 'Énergie|1932,4 kJ / 460,2 kcal', ...ONE),
    energy: { per100: 460.2 },
  },
  'a drink with next to no energy': {
    rows: rows('|Pour 100 ml', 'Énergie|4 kJ / 1 kcal', 'Matières grasses|0 g', 'Glucides|0,1 g', 'Protéines|0 g'),
    energy: { per100: 1 },
  },
  'an oil': {
    rows: rows('|Pour 100 g', 'Énergie|3700 kJ / 900 kcal', 'Matières grasses|100 g', 'Glucides|0 g', 'Protéines|0 g'),
    energy: { per100: 900 },
  },
  'a beer, whose energy is mostly alcohol': {
    rows: rows('|per 100 ml', 'Energy|176 kJ / 42 kcal', 'Fat|0 g', 'Carbohydrate|3,1 g', 'Protein|0,4 g'),
    energy: { per100: 42 },
  },
  'a gum, whose carbohydrate is polyols': {
    rows: rows(
      '|Pour 100 g',
      'Énergie|680 kJ / 163 kcal',
      'Matières grasses|0 g',
      'Glucides|68 g',
      'dont sucres|0 g',
      'dont polyols|68 g',
      'Protéines|0 g',
    ),
    energy: { per100: 163 },
  },

  'running text beside a drained weight': running(
    `Poids net égoutté : 110 g. Valeurs nutritionnelles moyennes pour 100g de produit égoutté : Énergie : ${ENERGY}, ${FRENCH_TEXT}`,
  ),
  'running text after the ingredients': running(
    `Ingrédients : farine de blé 52 %, sucre, matières grasses végétales, protéines de lait, sel. 4 parts. Pour 100 g : énergie ${ENERGY} ; ${FRENCH_TEXT}`,
  ),
  'running text in a narrow column': running(
    `Valeurs nutritionnelles pour 100 g : Énergie : ${ENERGY} - ${FRENCH_TEXT}`,
    26,
  ),
  'running text on one line': running(`Pour 100 g : Énergie : ${ENERGY} - ${FRENCH_TEXT}`, 200),
  'running text in capitals': running(
    `VALEURS NUTRITIONNELLES POUR 100G: ENERGIE:1932KJ/460KCAL ${FRENCH_TEXT.toUpperCase()}`,
  ),
  'running text with the heading in brackets': running(
    `Déclaration nutritionnelle (100 g) : Énergie 1932 kJ (460 kcal), ${FRENCH_TEXT}`,
  ),
  'running text with the energy last': running(
    `Analyse pour 100 g : Glucides 66 g - Protéines 7,6 g - Lipides 18 g - Valeur énergétique : ${ENERGY}`,
  ),
  'running text with no word for energy': running(`Pour 100 g : ${ENERGY}, ${FRENCH_TEXT}`),
  'running text with the portion in brackets': running(
    'Pour 100 g (par portion de 25 g) : énergie 460 kcal (115 kcal), matières grasses 18 g (4,5 g), glucides 66 g (16,5 g), protéines 7,6 g (1,9 g).',
  ),
  'running text, and then again for a portion': running(
    `Pour 100 g : énergie ${ENERGY}, ${FRENCH_TEXT} Par portion de 25 g : énergie ${PORTION_ENERGY}, ${PORTION_TEXT}`,
  ),
  'running text for a portion, and then for 100 g': running(
    `Par portion de 25 g : énergie ${PORTION_ENERGY}, ${PORTION_TEXT} Pour 100 g : énergie ${ENERGY}, ${FRENCH_TEXT}`,
  ),
  'running text in two languages': running(
    `Valeurs nutritionnelles / Voedingswaarde per 100 g: Énergie / Energie ${ENERGY}; Matières grasses / Vetten 18 g; Glucides / Koolhydraten 66 g; Protéines / Eiwitten 7,6 g.`,
  ),

  'nutrients across, under a title': biscuit(
    'Valeurs nutritionnelles moyennes pour 100 g',
    ACROSS_NAMES,
    `1932 kJ\n460 kcal|${GRAMS.join('|')}`,
  ),
  'nutrients across, with a heading beside': biscuit(
    `|${ACROSS_NAMES}`,
    `Pour 100 g|1932 kJ\n460 kcal|${GRAMS.join('|')}`,
  ),
  'nutrients across, with a heading beside the names': biscuit(
    `Valeurs moyennes\npour 100 g|${ACROSS_NAMES}`,
    `|1932 kJ\n460 kcal|${GRAMS.join('|')}`,
  ),
  'nutrients across, in two rows': biscuit(
    `|${ACROSS_NAMES}`,
    `Par portion|483 kJ\n115 kcal|${PORTION_GRAMS.join('|')}`,
    `Pour 100 g|1932 kJ\n460 kcal|${GRAMS.join('|')}`,
  ),
  'nutrients across, in two close rows': biscuit(
    `|${ACROSS_NAMES}`,
    `100 g|${ENERGY}|${GRAMS.join('|')}`,
    `25 g|${PORTION_ENERGY}|${PORTION_GRAMS.join('|')}`,
  ),
  'icons, with the energy for 100 g under them': biscuit(...ICONS, `Pour 100 g : ${ENERGY}`),

  'Mexican, with the pack first': mexican('Declaración nutrimental|Por 100 g', MEXICAN_PACK, MEXICAN_100),
  'Mexican, with the pack second': mexican('Declaración nutrimental|Por 100 g', MEXICAN_100, MEXICAN_PACK),
  'Mexican, with the pack above the heading': mexican(
    'Declaración nutrimental',
    MEXICAN_PACK,
    '|Por 100 g',
    MEXICAN_100,
  ),
  'Mexican, with the heading in the row': mexican(
    'Declaración nutrimental',
    MEXICAN_PACK,
    'Contenido energético por 100 g|400 kcal (1680 kJ)',
  ),
  Brazilian: biscuit(
    'INFORMAÇÃO NUTRICIONAL',
    'Porções por embalagem: 8',
    'Porção: 25 g (2 unidades)',
    '|100 g|25 g|%VD*',
    'Valor energético (kcal)|460|115|6',
    'Carboidratos (g)|66|17|6',
    'Açúcares totais (g)|24|6|',
    'Proteínas (g)|7,6|1,9|4',
    'Gorduras totais (g)|18|4,5|7',
  ),
  'Brazilian, for a portion alone': {
    rows: rows(
      'INFORMAÇÃO NUTRICIONAL',
      'Porção de 25 g (2 unidades)',
      'Quantidade por porção||%VD',
      'Valor energético|115 kcal = 483 kJ|6',
      'Carboidratos|17 g|6',
      'Proteínas|1,9 g|3',
      'Gorduras totais|4,5 g|8',
    ),
    energy: { perServing: 115 },
  },
  Chilean: biscuit(
    'INFORMACIÓN NUTRICIONAL',
    'Porción: 2 galletas (25 g)',
    'Porciones por envase: 8',
    '|100 g|1 porción',
    'Energía (kcal)|460|115',
    'Proteínas (g)|7,6|1,9',
    'Grasa total (g)|18,0|4,5',
    'H. de C. disp. (g)|66,0|16,5',
  ),
  'Australian, of exactly 2000 kJ': {
    rows: rows(
      'Servings per package: 8',
      'Serving size: 25 g',
      '|Per serve|Per 100 g',
      'Energy|500 kJ|2000 kJ',
      'Protein|1.9 g|7.6 g',
      'Fat, total|5.0 g|20.0 g',
      'Carbohydrate|16.5 g|66.0 g',
    ),
    energy: { per100: 478, perServing: 119.5 },
  },
  'Australian, with Cal and a daily intake': biscuit(
    'Serving size: 25 g',
    '|Avg qty\nper serving|% DI per\nserving|Avg qty\nper 100 g',
    'Energy|483 kJ\n(115 Cal)|6%|1932 kJ\n(460 Cal)',
    'Protein|1.9 g|4%|7.6 g',
    'Fat, total|4.5 g|6%|18.0 g',
    'Carbohydrate|16.5 g|5%|66.0 g',
  ),
  'an American panel for 100 g': biscuit(
    'Nutrition Facts',
    'Amount per 100 g',
    'Calories|460',
    'Total Fat 18g|',
    'Total Carbohydrate 66g|',
    'Protein 7.6g|',
  ),
  'American, of the older kind': american(
    'Nutrition Facts',
    'Serving Size 2/3 cup (55g)',
    'Servings Per Container 8',
    'Amount Per Serving',
    'Calories 240|Calories from Fat 70',
    ...AMERICAN_GRAMS,
  ),
  'American, as running text': american(
    wrapped(
      'Nutrition Facts Servings: 8, Serv. size: 1 bar (55g), Amount per serving: Calories 240, Total Fat 8g (10% DV), Sat. Fat 1g (5% DV), Sodium 160mg (7% DV), Total Carb. 37g (13% DV), Fiber 4g, Total Sugars 12g, Protein 5g.',
      60,
    ),
  ),
};

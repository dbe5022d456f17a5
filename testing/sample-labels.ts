// Made-up labels of the kinds that the parser must know, with what should be read from each.
import type { LabelRows } from './draw-label';

export interface SampleLabel {
  readonly rows: LabelRows;
  readonly basis: 'per100' | 'perServing';
  readonly unit: 'g' | 'ml';
  readonly kcal?: number;
  readonly kJ?: number;
  readonly servingSize?: number;
  /** Absent where it is printed as "less than". */
  readonly fat?: number;
  readonly carbohydrate: number;
  readonly protein: number;
}

export function rows(...lines: string[]): LabelRows {
  return lines.map((line) => line.split('|'));
}

export const SAMPLE_LABELS = {
  german: {
    rows: rows(
      'Nährwerte|pro 100 g|pro Portion\n(25 g)',
      'Brennwert|2138 kJ\n511 kcal|535 kJ\n128 kcal',
      'Fett|27,5 g|6,9 g',
      'davon gesättigte Fettsäuren|12,9 g|3,2 g',
      'Kohlenhydrate|57,0 g|14,3 g',
      'davon Zucker|38,4 g|9,6 g',
      'Ballaststoffe|3,1 g|0,8 g',
      'Eiweiß|7,3 g|1,8 g',
      'Salz|0,45 g|0,11 g',
    ),
    ...{ basis: 'per100', unit: 'g', kcal: 511, servingSize: 25, fat: 27.5, carbohydrate: 57, protein: 7.3 },
  },
  french: {
    rows: rows(
      'Valeurs nutritionnelles|Par portion\nde 30 g|Pour\n100 g|% AR*',
      'Énergie|487 kJ / 115 kcal|1 622 kJ / 384 kcal|6 %',
      'Matières grasses|1,4 g|4,6 g|2 %',
      'dont acides gras saturés|0,3 g|0,9 g|2 %',
      'Glucides|22 g|74 g|8 %',
      'dont sucres|7,5 g|25 g|8 %',
      'Protéines|2,6 g|8,7 g|5 %',
      '*Apport de référence (8400 kJ / 2000 kcal)',
    ),
    ...{ basis: 'per100', unit: 'g', kcal: 384, servingSize: 30, fat: 4.6, carbohydrate: 74, protein: 8.7 },
  },
  spanish: {
    rows: rows(
      'Información nutricional|por 100 ml',
      'Valor energético|197 kJ / 47 kcal',
      'Grasas|1,6 g',
      'de las cuales saturadas|1,1 g',
      'Hidratos de carbono|4,8 g',
      'de los cuales azúcares|4,8 g',
      'Proteínas|3,2 g',
      'Sal|0,13 g',
    ),
    ...{ basis: 'per100', unit: 'ml', kcal: 47, fat: 1.6, carbohydrate: 4.8, protein: 3.2 },
  },
  italian: {
    rows: rows(
      'Valori medi|per 100 g|per biscotto\n(11 g)',
      'Energia kJ|2013|221',
      'kcal|480|53',
      'Grassi (g)|20,0|2,2',
      'di cui acidi grassi saturi (g)|5,2|0,6',
      'Carboidrati (g)|66,5|7,3',
      'di cui zuccheri (g)|22,0|2,4',
      'Fibre (g)|3,0|0,3',
      'Proteine (g)|7,0|0,8',
    ),
    ...{ basis: 'per100', unit: 'g', kcal: 480, servingSize: 11, fat: 20, carbohydrate: 66.5, protein: 7 },
  },
  portuguese: {
    rows: rows(
      'Declaração nutricional|Por 100 g',
      'Energia (kJ/kcal)|1046/250',
      'Lípidos|14 g',
      'dos quais saturados|6,1 g',
      'Hidratos de carbono|19 g',
      'dos quais açúcares|2,3 g',
      'Proteínas|12 g',
      'Sal|1,4 g',
    ),
    ...{ basis: 'per100', unit: 'g', kcal: 250, fat: 14, carbohydrate: 19, protein: 12 },
  },
  dutch: {
    rows: rows(
      'Voedingswaarde|per 100 g',
      'Energie|2.612 kJ (631 kcal)',
      'Vetten|53 g',
      'waarvan verzadigd|9,4 g',
      'Koolhydraten|11 g',
      'waarvan suikers|5,9 g',
      'Vezels|7,6 g',
      'Eiwitten|24 g',
      'Zout|0,8 g',
    ),
    ...{ basis: 'per100', unit: 'g', kcal: 631, fat: 53, carbohydrate: 11, protein: 24 },
  },
  'several languages': {
    rows: rows(
      'Nutrition / Nährwerte|100 g',
      'Energy / Energie /\nValor energético|1452 kJ\n342 kcal',
      'Fat / Fett / Matières\ngrasses / Grasas|<0,5 g',
      'of which saturates / davon\ngesättigte Fettsäuren|0,1 g',
      'Carbohydrate / Kohlenhydrate /\nGlucides / Hidratos de carbono|77 g',
      'of which sugars / davon Zucker /\ndont sucres|46 g',
      'Protein / Eiweiß / Protéines|6,9 g',
    ),
    ...{ basis: 'per100', unit: 'g', kcal: 342, carbohydrate: 77, protein: 6.9 },
  },
  'running text': {
    rows: rows(
      'Durchschnittliche Nährwerte pro 100 g: Energie\n1718 kJ / 410 kcal, Fett 16 g, davon gesättigte\nFettsäuren 7,2 g, Kohlenhydrate 59 g, davon\nZucker 31 g, Eiweiß 6,4 g, Salz 0,62 g.',
    ),
    ...{ basis: 'per100', unit: 'g', kcal: 410, fat: 16, carbohydrate: 59, protein: 6.4 },
  },
  australian: {
    rows: rows(
      'NUTRITION INFORMATION',
      'Serving size: 40 g',
      '|Avg Quantity\nper Serving|Avg Quantity\nper 100 g',
      'Energy|684 kJ|1710 kJ',
      'Protein|3.4 g|8.5 g',
      'Fat, total|5.0 g|12.4 g',
      '- saturated|1.1 g|2.8 g',
      'Carbohydrate|24.8 g|62.0 g',
      '- sugars|7.2 g|18.0 g',
      'Sodium|48 mg|120 mg',
    ),
    ...{ basis: 'per100', unit: 'g', kJ: 1710, servingSize: 40, fat: 12.4, carbohydrate: 62, protein: 8.5 },
  },
  american: {
    rows: rows(
      'Nutrition Facts',
      '8 servings per container',
      'Serving size|2/3 cup (55g)',
      'Calories|240',
      '|% Daily Value',
      'Total Fat 8g|10%',
      'Saturated Fat 1g|5%',
      'Sodium 160mg|7%',
      'Total Carbohydrate 37g|13%',
      'Dietary Fiber 4g|14%',
      'Total Sugars 12g|',
      'Protein 5g|',
    ),
    ...{ basis: 'perServing', unit: 'g', kcal: 240, servingSize: 55, fat: 8, carbohydrate: 37, protein: 5 },
  },
  canadian: {
    rows: rows(
      'Nutrition Facts / Valeur nutritive',
      'Per 1 cup (250 mL)',
      'Calories 130|% Daily Value',
      'Fat / Lipides 5 g|7 %',
      'Saturated / saturés 3 g|16 %',
      'Carbohydrate / Glucides 12 g|',
      'Sugars / Sucres 11 g|11 %',
      'Protein / Protéines 9 g|',
    ),
    ...{ basis: 'perServing', unit: 'ml', kcal: 130, servingSize: 250, fat: 5, carbohydrate: 12, protein: 9 },
  },
} as const satisfies Record<string, SampleLabel>;

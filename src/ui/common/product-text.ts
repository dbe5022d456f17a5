import type { EnergyUnit } from '../../domain/energy';
import { type Doubt, doubtsAbout } from '../../domain/plausibility';
import type { Macronutrient, Product } from '../../domain/product';
import { formatEnergy } from './format';

export const NUTRIENT_NAMES: Record<Macronutrient, string> = {
  fat: 'Fat',
  saturates: 'Saturates',
  carbohydrate: 'Carbohydrate',
  sugars: 'Sugars',
  polyols: 'Polyols',
  fibre: 'Fibre',
  protein: 'Protein',
  salt: 'Salt',
};

function doubtMessage(doubt: Doubt, product: Product, unit: EnergyUnit): string {
  const hundred = `100 ${product.unit}`;
  const about =
    'expected' in doubt &&
    `about ${formatEnergy(doubt.expected, unit)} per ${doubt.basis === 'hundred' ? hundred : 'serving'}`;
  const messages: Record<Doubt['kind'], string> = {
    'above-pure-fat': `That is more energy per ${hundred} than pure fat has.`,
    'heavier-than-itself': `The macronutrients weigh more than ${hundred} of food can.`,
    'serving-above-pack': 'The serving is larger than the whole pack.',
    macronutrients: `The macronutrients (fat, carbohydrate and protein) give ${about}.`,
    kilojoules: `The record’s figure in kJ gives ${about}.`,
    serving: `The figure for ${hundred} gives ${about}.`,
  };
  return messages[doubt.kind];
}

/** Why the calories may be wrong, in sentences. */
export function warningsAbout(product: Product, unit: EnergyUnit): string[] {
  const doubts = doubtsAbout(product).map((doubt) => doubtMessage(doubt, product, unit));
  return product.approximate ? ['The energy is an estimate, not a figure printed on the label.', ...doubts] : doubts;
}

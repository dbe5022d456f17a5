import type { EnergyUnit } from '../../domain/energy';
import { type Doubt, doubtsAbout } from '../../domain/plausibility';
import { knownPortions } from '../../domain/portion';
import type { Macronutrient, Product, WithheldReason } from '../../domain/product';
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
    'kilojoules-and-macronutrients': `The record’s figure in kJ and its macronutrients both give ${about}.`,
    'too-light': `That is too little for ${hundred} of such a dry food. These may be the figures for a serving.`,
    unit: 'The unit is in doubt: the record says 100 ml, and such labels often mean 100 g. So no other figure is given.',
    serving: `The figure for ${hundred} gives ${about}.`,
  };
  return messages[doubt.kind];
}

/** Why the calories may be wrong, in sentences. */
export function warningsAbout(product: Product, unit: EnergyUnit): string[] {
  const doubts = doubtsAbout(product).map((doubt) => doubtMessage(doubt, product, unit));
  return product.approximate ? ['The energy is an estimate, not a figure printed on the label.', ...doubts] : doubts;
}

function withheldBecause(reason: WithheldReason, { prepared, unit }: Product): string {
  const reasons: Record<WithheldReason, string> = {
    'other-unit': `its size is by ${unit === 'g' ? 'volume' : 'weight'}, and the figures are by ${unit === 'g' ? 'weight' : 'volume'}`,
    'other-state': prepared
      ? 'the figures are for the food once prepared, and that size may be of the food as sold'
      : 'the figures are for the food as sold, and that size seems to be of the food once prepared',
    unbelievable: 'the size on record is not believable',
    unclear: 'the size on record can be read in more than one way',
    'serving-above-pack': 'the serving on record is larger than the whole pack',
  };
  return reasons[reason];
}

/** Why a size that the record gives has no figure, in sentences. */
export function omissionsFrom(product: Product): string[] {
  const { serving, pack } = product.withheld ?? {};
  const has = (measure: string): boolean => knownPortions(product).some((one) => one.measure === measure);
  const line = (what: string, reason: WithheldReason): string =>
    `No figure for ${what}: ${withheldBecause(reason, product)}.`;
  if (serving && !has(product.unit)) return [line(`any amount but a serving`, serving)];
  if (serving && !has('serving') && serving === pack) return [line('a serving or the pack', serving)];
  return [serving && !has('serving') && line('a serving', serving), pack && line('the pack', pack)].filter(
    (sentence) => typeof sentence === 'string',
  );
}

import { type Allergen, wordsOfTag } from '../../../domain/allergens/allergens';
import type { EnergyUnit } from '../../../domain/energy';
import { type Doubt, doubtsAbout } from '../../../domain/portions/plausibility';
import { knownPortions } from '../../../domain/portions/portion';
import type { Food, Macronutrient, WithheldReason } from '../../../domain/product';
import type { Translator } from '../language/translator';

export function nutrientNames(t: Translator): Record<Macronutrient, string> {
  return {
    fat: t('Fat'),
    saturates: t('Saturates'),
    carbohydrate: t('Carbohydrate'),
    sugars: t('Sugars'),
    polyols: t('Polyols'),
    fibre: t('Fibre'),
    protein: t('Protein'),
    salt: t('Salt'),
  };
}

/** Any other tag is a contributor's own words, and stays as it is. */
export function allergenName(t: Translator, tag: string): string {
  const names: Record<Allergen, string> = {
    'en:celery': t('celery'),
    'en:crustaceans': t('crustaceans'),
    'en:eggs': t('eggs'),
    'en:fish': t('fish'),
    'en:gluten': t('gluten'),
    'en:lupin': t('lupin'),
    'en:milk': t('milk'),
    'en:molluscs': t('molluscs'),
    'en:mustard': t('mustard'),
    'en:peanuts': t('peanuts'),
    'en:sesame-seeds': t('sesame'),
    'en:soybeans': t('soy'),
    'en:sulphur-dioxide-and-sulphites': t('sulphites'),
    'en:nuts': t('tree nuts'),
  };
  return Object.hasOwn(names, tag) ? names[tag as Allergen] : wordsOfTag(tag);
}

function doubtMessage(t: Translator, doubt: Doubt, product: Food, unit: EnergyUnit): string {
  const hundred = `100 ${product.unit}`;
  const energy = 'expected' in doubt ? t.energy(doubt.expected, unit) : '';
  const basis =
    'basis' in doubt && doubt.basis === 'serving' ? t('per serving') : t('per {amount}', { amount: hundred });
  const messages: Record<Doubt['kind'], string> = {
    'above-pure-fat': t('That is more energy per {hundred} than pure fat has.', { hundred }),
    'heavier-than-itself': t('The macronutrients weigh more than {hundred} of food can.', { hundred }),
    flagged: t('The source’s own checks have found fault with these figures.'),
    'serving-above-pack': t('The serving is larger than the whole pack.'),
    macronutrients: t('The macronutrients (fat, carbohydrate and protein) give about {energy} {basis}.', {
      energy,
      basis,
    }),
    kilojoules: t('The record’s figure in kJ gives about {energy} {basis}.', { energy, basis }),
    'kilojoules-and-macronutrients': t(
      'The record’s figure in kJ and its macronutrients both give about {energy} {basis}.',
      { energy, basis },
    ),
    'too-light': t('That is too little for {hundred} of such a dry food. These may be the figures for a serving.', {
      hundred,
    }),
    unit: t(
      'The unit is in doubt: the record says 100 ml, and such labels often mean 100 g. So no other figure is given.',
    ),
    serving: t('The figure for {hundred} gives about {energy} per serving.', { hundred, energy }),
  };
  return messages[doubt.kind];
}

/** Why the calories may be wrong, in sentences. */
export function warningsAbout(t: Translator, product: Food, unit: EnergyUnit): string[] {
  const doubts = doubtsAbout(product).map((doubt) => doubtMessage(t, doubt, product, unit));
  return product.approximate ? [t('The energy is an estimate, not a figure printed on the label.'), ...doubts] : doubts;
}

function withheldBecause(t: Translator, reason: WithheldReason, { prepared, unit }: Food): string {
  const reasons: Record<WithheldReason, string> = {
    'other-unit':
      unit === 'g'
        ? t('Its size is by volume, and the figures are by weight.')
        : t('Its size is by weight, and the figures are by volume.'),
    'other-state': prepared
      ? t('The figures are for the food once prepared, and that size may be of the food as sold.')
      : t('The figures are for the food as sold, and that size seems to be of the food once prepared.'),
    unbelievable: t('The size on record is not believable.'),
    unclear: t('The size on record can be read in more than one way.'),
    'serving-above-pack': t('The serving is larger than the whole pack.'),
  };
  return reasons[reason];
}

/** Which figures are left out although the record gives a size, and why, in sentences. */
export function omissionsFrom(t: Translator, product: Food): string[] {
  const { serving, pack } = product.withheld ?? {};
  const has = (measure: string): boolean => knownPortions(product).some((one) => one.measure === measure);
  const because = (reason: WithheldReason): string => withheldBecause(t, reason, product);
  if (serving && !has(product.unit)) return [t('No figure for any amount but a serving.'), because(serving)];
  if (serving && !has('serving') && serving === pack)
    return [t('No figure for a serving or the pack.'), because(serving)];
  return [
    ...(serving && !has('serving') ? [t('No figure for a serving.'), because(serving)] : []),
    ...(pack ? [t('No figure for the pack.'), because(pack)] : []),
  ];
}

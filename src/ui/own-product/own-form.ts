// Turns what was typed into a product, and a product back into what would be typed.

import type { Barcode } from '../../domain/barcode';
import { type EnergyUnit, energyFrom, energyIn } from '../../domain/energy';
import type { Basis } from '../../domain/label/label-reading';
import { OWN_SOURCE, type Product, withDetailsFrom } from '../../domain/product';
import { failure, type Result, success } from '../../domain/result';
import { readNumber } from '../common/controls/field';
import type { Translator } from '../common/language/translator';

export const OWN_MACRONUTRIENTS = ['fat', 'carbohydrate', 'sugars', 'protein'] as const;
export type NumberName = 'energy' | 'servingSize' | 'packSize' | (typeof OWN_MACRONUTRIENTS)[number];

export type OwnForm = Record<NumberName | 'name', string> & {
  readonly energyUnit: EnergyUnit;
  /** Empty where a label has given the figures and not what they are for. */
  readonly basis: Basis | '';
  readonly unit: Product['unit'];
  readonly state: 'sold' | 'prepared';
};

const LARGEST = 100_000;

/** A service's figures are left out, since they are what the user has come to replace. */
export function formFor(t: Translator, known: Product | undefined, energyUnit: EnergyUnit): OwnForm {
  const own = known?.source === OWN_SOURCE ? known : undefined;
  const basis = own?.perServing ? 'perServing' : 'per100';
  const { energy, fat, carbohydrate, sugars, protein } = own?.[basis] ?? {};
  return {
    name: known?.name ?? '',
    energy: t.editable(energy && energyIn(energy, energyUnit)),
    energyUnit,
    basis,
    unit: known?.unit ?? 'g',
    state: known?.prepared ? 'prepared' : 'sold',
    servingSize: t.editable(known?.servingSize),
    packSize: t.editable(known?.packSize),
    fat: t.editable(fat),
    carbohydrate: t.editable(carbohydrate),
    sugars: t.editable(sugars),
    protein: t.editable(protein),
  };
}

export type FormProblems = Partial<Record<NumberName | 'basis', string>>;

export function productFrom(
  t: Translator,
  form: OwnForm,
  barcode: Barcode,
  known: Product | undefined,
): Result<Product, FormProblems> {
  const problems: FormProblems = form.basis ? {} : { basis: t('Choose what amount the figures are for.') };
  const unitOf = (name: NumberName): Product['unit'] | undefined =>
    name === 'energy' ? undefined : name.endsWith('Size') ? form.unit : 'g';
  function numberIn(name: NumberName, zero: 'zero allowed' | 'above zero'): number | undefined {
    if (form[name].trim() === '' && name !== 'energy') return undefined;
    const read = readNumber(t, form[name], LARGEST, zero, unitOf(name));
    if (read.ok) return read.value;
    problems[name] = read.problem;
    return undefined;
  }

  const energy = energyFrom(numberIn('energy', 'zero allowed') ?? 0, form.energyUnit);
  const grams = Object.fromEntries(OWN_MACRONUTRIENTS.map((name) => [name, numberIn(name, 'zero allowed')]));
  const product: Product = {
    barcode,
    source: OWN_SOURCE,
    name: form.name.trim() || undefined,
    unit: form.unit,
    ...(form.state === 'prepared' && { prepared: true }),
    [form.basis]: { energy, ...grams },
    servingSize: numberIn('servingSize', 'above zero'),
    packSize: numberIn('packSize', 'above zero'),
  };
  if (Object.keys(problems).length > 0) return failure(problems);
  // The picture and the allergens stay, with their credit. An earlier own record has details only from a service.
  const hasDetails = known && (known.source !== OWN_SOURCE || known.detailsSource);
  return success(hasDetails ? withDetailsFrom(known, product) : product);
}

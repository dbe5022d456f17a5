// Puts a label's figures into the form, round what the user has typed.

import type { SureFigures } from '../../domain/label/label-reading';
import { parseNumber } from '../../domain/typed-text';
import type { Translator } from '../common/language/translator';
import { OWN_MACRONUTRIENTS, type OwnForm } from './own-form';

export type FieldName = keyof OwnForm;

/** These mean nothing without the basis, so they are replaced together. */
const ON_THE_BASIS = ['energy', ...OWN_MACRONUTRIENTS] as const;
export const LABEL_FIELDS = [...ON_THE_BASIS, 'servingSize'] as const;
export type LabelField = (typeof LABEL_FIELDS)[number];

/** The form as the label would have it. The name stays, and so do sizes that the label does not replace. */
export function withLabel(t: Translator, form: OwnForm, figures: SureFigures): OwnForm {
  const energyUnit = figures[form.energyUnit] ? form.energyUnit : figures.kcal ? 'kcal' : 'kJ';
  const unit = figures.unit ?? form.unit;
  const kept = (size: string): string => (unit === form.unit ? size : '');
  return {
    ...form,
    ...Object.fromEntries(OWN_MACRONUTRIENTS.map((name) => [name, t.editable(figures[name]?.value)])),
    energy: t.editable(figures[energyUnit]?.value),
    energyUnit,
    basis: figures.basis ?? '',
    unit,
    state: figures.prepared ? 'prepared' : 'sold',
    servingSize: t.editable(figures.servingSize?.value) || kept(form.servingSize),
    packSize: t.editable(figures.packSize) || kept(form.packSize),
  };
}

function isSameNumber(one: string, other: string): boolean {
  const [first, second] = [parseNumber(one), parseNumber(other)];
  return first.ok && second.ok && first.value === second.value;
}

export interface Filled {
  readonly form: OwnForm;
  /** The label says something else than the user did, and their word was kept. */
  readonly isHeldBack: boolean;
}

export function fillAround(
  t: Translator,
  form: OwnForm,
  touched: ReadonlySet<FieldName>,
  figures: SureFigures,
): Filled {
  const label = withLabel(t, form, figures);
  const typed = ([...LABEL_FIELDS, 'packSize'] as const).filter(
    (name) => touched.has(name) && form[name].trim() !== '',
  );
  const hasFigures = ON_THE_BASIS.some((name) => typed.includes(name));
  const changesMeaning =
    (hasFigures && (label.basis !== form.basis || label.state !== form.state)) ||
    (typed.length > 0 && label.unit !== form.unit);
  if (changesMeaning) return { form, isHeldBack: true };
  const energyUnit = typed.includes('energy') ? form.energyUnit : label.energyUnit;
  return {
    form: { ...label, ...Object.fromEntries(typed.map((name) => [name, form[name]])), energyUnit },
    isHeldBack: typed.some((name) => label[name] !== '' && !isSameNumber(label[name], form[name])),
  };
}

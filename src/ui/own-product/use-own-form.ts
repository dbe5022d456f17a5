import { useState } from 'react';
import type { EnergyUnit } from '../../domain/energy';
import type { LabelFigures, PrintedNumber } from '../../domain/label/label-reading';
import { OWN_SOURCE, type Product } from '../../domain/product';
import { useTranslator } from '../common/language/language';
import { type FieldName, fillAround, LABEL_FIELDS, type LabelField, withLabel } from './fill-form';
import { formFor, type OwnForm } from './own-form';

interface Draft {
  readonly form: OwnForm;
  /** The fields that hold the user's own word, which a label does not replace unasked. */
  readonly touched: ReadonlySet<FieldName>;
  readonly heldBack?: LabelFigures;
}

interface OwnFormControls {
  readonly form: OwnForm;
  readonly isHeldBack: boolean;
  type(changes: Partial<OwnForm>): void;
  fill(figures: LabelFigures | undefined): void;
  /** Takes the figures that were held back. */
  overwrite(): void;
  pick(field: LabelField, number: PrintedNumber): void;
}

export function useOwnForm(known: Product | undefined, energyUnit: EnergyUnit): OwnFormControls {
  const t = useTranslator();
  const [draft, setDraft] = useState<Draft>(() => ({
    form: formFor(t, known, energyUnit),
    touched: new Set(known?.source === OWN_SOURCE ? [...LABEL_FIELDS, 'packSize'] : []),
  }));

  function type(changes: Partial<OwnForm>): void {
    setDraft((now) => ({
      ...now,
      form: { ...now.form, ...changes },
      touched: new Set([...now.touched, ...(Object.keys(changes) as FieldName[])]),
    }));
  }

  return {
    form: draft.form,
    isHeldBack: draft.heldBack !== undefined,
    type,
    fill: (figures: LabelFigures | undefined) =>
      setDraft(({ form, touched }) => {
        if (!figures) return { form, touched };
        const filled = fillAround(t, form, touched, figures);
        return { form: filled.form, touched, ...(filled.isHeldBack && { heldBack: figures }) };
      }),
    overwrite: () =>
      setDraft((now) => (now.heldBack ? { form: withLabel(t, now.form, now.heldBack), touched: new Set() } : now)),
    pick: (field: LabelField, { value, unit }: PrintedNumber) =>
      type({
        [field]: t.editable(value),
        ...(field === 'energy' && (unit === 'kcal' || unit === 'kJ') && { energyUnit: unit }),
        ...(field === 'servingSize' && (unit === 'g' || unit === 'ml') && { unit }),
      }),
  };
}

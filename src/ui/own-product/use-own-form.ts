import { useEffect, useState } from 'react';
import type { Barcode } from '../../domain/barcode';
import type { EnergyUnit } from '../../domain/energy';
import type { PrintedNumber, SureFigures } from '../../domain/label/label-reading';
import { OWN_SOURCE, type Product } from '../../domain/product';
import { useTranslator } from '../common/language/language';
import { type FieldName, fillAround, LABEL_FIELDS, type LabelField, withLabel } from './fill-form';
import { formFor, type OwnForm } from './own-form';

interface Draft {
  readonly form: OwnForm;
  /** The fields that hold the user's own word, which a label does not replace unasked. */
  readonly touched: ReadonlySet<FieldName>;
  readonly heldBack?: SureFigures;
}

/** The forms that were left without "Save" or "Cancel". Its owner outlasts the screen. */
export type Drafts = Map<Barcode, Pick<Draft, 'form' | 'touched'>>;

interface OwnFormControls {
  readonly form: OwnForm;
  readonly isHeldBack: boolean;
  type(changes: Partial<OwnForm>): void;
  fill(figures: SureFigures | undefined): void;
  /** Takes the figures that were held back. */
  overwrite(): void;
  /** With `isBasisUnclear`, the user is asked what an energy is for, unless they have said. */
  pick(field: LabelField, number: PrintedNumber, isBasisUnclear: boolean): void;
  forget(): void;
}

export function useOwnForm(
  barcode: Barcode,
  known: Product | undefined,
  energyUnit: EnergyUnit,
  drafts: Drafts | undefined,
): OwnFormControls {
  const t = useTranslator();
  const [first] = useState<Draft>(
    () =>
      drafts?.get(barcode) ?? {
        form: formFor(t, known, energyUnit),
        touched: new Set(known?.source === OWN_SOURCE ? [...LABEL_FIELDS, 'packSize'] : []),
      },
  );
  const [draft, setDraft] = useState(first);

  const { form, touched } = draft;
  useEffect(() => {
    if (form !== first.form) drafts?.set(barcode, { form, touched });
  }, [drafts, barcode, first, form, touched]);

  function type(changes: Partial<OwnForm>): void {
    setDraft((now) => ({
      ...now,
      form: { ...now.form, ...changes },
      touched: new Set([...now.touched, ...(Object.keys(changes) as FieldName[])]),
    }));
  }

  return {
    form,
    forget: () => void drafts?.delete(barcode),
    isHeldBack: draft.heldBack !== undefined,
    type,
    fill: (figures: SureFigures | undefined) =>
      setDraft(({ form, touched }) => {
        if (!figures) return { form, touched };
        const filled = fillAround(t, form, touched, figures);
        return { form: filled.form, touched, ...(filled.isHeldBack && { heldBack: figures }) };
      }),
    overwrite: () =>
      setDraft((now) => (now.heldBack ? { form: withLabel(t, now.form, now.heldBack), touched: new Set() } : now)),
    pick: (field: LabelField, { value, unit }: PrintedNumber, isBasisUnclear: boolean) =>
      type({
        [field]: t.editable(value),
        ...(field === 'energy' && isBasisUnclear && !touched.has('basis') && { basis: '' }),
        ...(field === 'energy' && (unit === 'kcal' || unit === 'kJ') && { energyUnit: unit }),
        ...(field === 'servingSize' && (unit === 'g' || unit === 'ml') && { unit }),
      }),
  };
}

import { type ReactNode, useCallback, useEffect, useId, useRef, useState } from 'react';
import { Link, useLocation } from 'wouter';
import { type Barcode, toBarcode } from '../../domain/barcode';
import { ENERGY_UNITS, type EnergyUnit } from '../../domain/energy';
import { OWN_SOURCE, type Product } from '../../domain/product';
import { MAX_NAME } from '../../domain/records';
import type { Camera } from '../../ports/camera';
import type { LabelReader } from '../../ports/label-reader';
import type { OwnProducts } from '../../ports/services/own-products';
import type { ProductSearch } from '../../ports/services/product-search';
import type { Stored } from '../../ports/storage';
import { Confirmation } from '../common/controls/confirmation';
import { Field, NumberField, Select } from '../common/controls/field';
import { Notice } from '../common/controls/notice';
import { useTranslator } from '../common/language/language';
import { notSaved } from '../common/messages';
import { nutrientNames } from '../common/product/product-text';
import { useLoaded } from '../common/use-loaded';
import { LabelScan } from './label-scan';
import { type FormProblems, type NumberName, OWN_MACRONUTRIENTS, type OwnForm, productFrom } from './own-form';
import { type Drafts, useOwnForm } from './use-own-form';

interface OwnProductScreenProps {
  readonly digits: string;
  readonly ownProducts: OwnProducts;
  readonly savedSearch: ProductSearch;
  readonly labels: LabelReader;
  readonly camera: Camera;
  readonly unit: EnergyUnit;
  readonly drafts?: Drafts;
}

interface LabelFormProps extends Pick<OwnProductScreenProps, 'ownProducts' | 'labels' | 'camera' | 'unit' | 'drafts'> {
  readonly barcode: Barcode;
  readonly known: Product | undefined;
}

function LabelForm({ barcode, known, ownProducts, labels, camera, unit, drafts }: LabelFormProps): ReactNode {
  const t = useTranslator();
  const [, navigate] = useLocation();
  const { form, isHeldBack, type, fill, overwrite, pick, forget } = useOwnForm(barcode, known, unit, drafts);
  const [problems, setProblems] = useState<FormProblems & { saving?: string }>({});
  const [submitted, setSubmitted] = useState(form);
  const [isAsking, setAsking] = useState(false);
  const fields = useRef<HTMLFormElement>(null);
  const remove = useRef<HTMLButtonElement>(null);
  const basisNote = useId();
  const problemIn = (name: keyof FormProblems): string | undefined =>
    form[name] === submitted[name] ? problems[name] : undefined;
  const basisProblem = problemIn('basis');

  // On a phone, or with large text, the field that kept "Save" from working is out of sight.
  useEffect(() => {
    if (Object.keys(problems).length > 0) fields.current?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }, [problems]);

  const bind = (name: keyof OwnForm): { value: string; onChange: (event: { target: { value: string } }) => void } => ({
    value: form[name],
    onChange: (event) => type({ [name]: event.target.value }),
  });
  const numberField = (name: NumberName, label: string): ReactNode => (
    <NumberField key={name} label={label} problem={problemIn(name)} {...bind(name)} />
  );

  function finish(saved: Stored): void {
    if (saved.ok) {
      forget();
      navigate(`/product/${barcode}`, { replace: true });
    } else setProblems({ saving: notSaved(t, saved.problem) });
  }

  function keepFigures(): void {
    setAsking(false);
    remove.current?.focus();
  }

  const notes = {
    '': t('Choose what amount the figures are for.'),
    per100: t('The rest is optional. Macronutrients are per 100 {unit} too.', { unit: form.unit }),
    perServing: t('The rest is optional. Macronutrients are per serving too.'),
  };

  return (
    <>
      <LabelScan labels={labels} camera={camera} onFigures={fill} onPick={pick}>
        {isHeldBack && (
          <Notice kind="warning">
            <p>{t('The label differs from what you entered, which has been kept.')}</p>
            <p className="row">
              <button type="button" onClick={overwrite}>
                {t('Use the label’s figures')}
              </button>
            </p>
          </Notice>
        )}
      </LabelScan>
      <form
        ref={fields}
        className="card stack"
        onSubmit={async (event) => {
          event.preventDefault();
          setSubmitted(form);
          const product = productFrom(t, form, barcode, known);
          if (product.ok) finish(await ownProducts.save(product.value));
          else setProblems(product.problem);
        }}
      >
        <Field label={t('Name')} maxLength={MAX_NAME} {...bind('name')} />
        <div className="fields">
          {numberField('energy', t('Energy'))}
          <Select label={t('In')} {...bind('energyUnit')}>
            {ENERGY_UNITS.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </Select>
          <Select label={t('Per')} aria-invalid={Boolean(basisProblem)} aria-describedby={basisNote} {...bind('basis')}>
            {!form.basis && <option value="" />}
            <option value="per100">100 {form.unit}</option>
            <option value="perServing">{t('serving')}</option>
          </Select>
          <Select label={t('Measured in')} {...bind('unit')}>
            <option value="g">{t('grams')}</option>
            <option value="ml">{t('millilitres')}</option>
          </Select>
        </div>
        <p id={basisNote} className={form.basis ? 'muted small' : 'field-problem'} role={basisProblem && 'alert'}>
          {notes[form.basis]}
        </p>
        <div className="fields">
          {numberField('servingSize', t('Serving size ({unit})', { unit: form.unit }))}
          {numberField('packSize', t('Pack size ({unit})', { unit: form.unit }))}
          <Select label={t('The food')} {...bind('state')}>
            <option value="sold">{t('as sold')}</option>
            <option value="prepared">{t('as prepared')}</option>
          </Select>
        </div>
        <div className="fields">
          {OWN_MACRONUTRIENTS.map((name) => numberField(name, `${nutrientNames(t)[name]} (g)`))}
        </div>
        {problems.saving && <Notice kind="problem">{problems.saving}</Notice>}
        <p className="row">
          <button type="submit" className="primary">
            {t('Save')}
          </button>
          <Link className="button" href={`/product/${barcode}`} replace onClick={forget}>
            {t('Cancel')}
          </Link>
          {known?.source === OWN_SOURCE && (
            <button
              ref={remove}
              type="button"
              className="danger"
              aria-expanded={isAsking}
              onClick={() => setAsking(!isAsking)}
            >
              {t('Remove my figures')}
            </button>
          )}
        </p>
        {isAsking && (
          <Confirmation
            keep={t('Keep them')}
            confirm={t('Yes, remove them')}
            onKeep={keepFigures}
            onConfirm={async () => finish(await ownProducts.remove(barcode))}
          >
            {t('Your figures for this product will be gone. Diary entries keep theirs.')}
          </Confirmation>
        )}
      </form>
    </>
  );
}

export default function OwnProductScreen({
  digits,
  ownProducts,
  savedSearch,
  labels,
  camera,
  unit,
  drafts,
}: OwnProductScreenProps): ReactNode {
  const t = useTranslator();
  const barcode = toBarcode(digits);
  const saved = useLoaded(
    useCallback(() => savedSearch.search(barcode ?? '', new AbortController().signal), [savedSearch, barcode]),
  );
  const known = saved?.ok ? saved.value.find((product) => product.barcode === barcode) : undefined;
  return (
    <div className="stack narrow">
      <h1>{t('Your figures')}</h1>
      {barcode ? (
        <p className="muted">
          {t('Copy them from the label of {barcode}. They stay on this device, and win on every later scan.', {
            barcode,
          })}
        </p>
      ) : (
        <Notice kind="problem">{t('This address holds no valid product code.')}</Notice>
      )}
      {barcode && saved && <LabelForm key={unit} {...{ barcode, known, ownProducts, labels, camera, unit, drafts }} />}
    </div>
  );
}

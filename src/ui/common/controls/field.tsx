import { type ComponentProps, type ReactNode, useId } from 'react';
import { typedQuantity, type Unit } from '../../../domain/quantity';
import { failure, mapResult, type Result, success } from '../../../domain/result';
import { parseNumber } from '../../../domain/typed-text';
import type { Translator } from '../language/translator';

interface FieldProps extends ComponentProps<'input'> {
  readonly label: string;
  readonly problem?: string;
}

export function Field({ label, problem, ...input }: FieldProps): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="text"
        autoComplete="off"
        aria-invalid={Boolean(problem)}
        aria-describedby={problem && `${id}-problem`}
        {...input}
      />
      {problem && (
        <p id={`${id}-problem`} className="field-problem" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}

/** A text field, because `type="number"` drops or misreads a decimal comma in some locales. */
export function NumberField(props: FieldProps): ReactNode {
  return <Field inputMode="decimal" {...props} />;
}

interface SelectProps extends ComponentProps<'select'> {
  readonly label: string;
}

export function Select({ label, ...select }: SelectProps): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} {...select} />
    </div>
  );
}

/** The number in a field, or what to tell its user. A field that has a `unit` also takes "40 g" or "2 oz". */
export function readNumber(
  t: Translator,
  typed: string,
  largest: number,
  zero: 'zero allowed' | 'above zero',
  unit?: Unit,
): Result<number, string> {
  const quantity = unit && typedQuantity(typed);
  if (quantity && quantity.unit !== unit) {
    return failure(
      unit === 'g'
        ? t('This is measured by weight. Type g or oz.')
        : t('This is measured by volume. Type ml or fl oz.'),
    );
  }
  // The digits before a unit follow the locale too.
  const [, digits = typed, spelled = ''] = (quantity && /^(\P{L}+)(\D+)$/u.exec(typed)) || [];
  const ofOne = typedQuantity(`1 ${spelled}`)?.amount ?? 1;
  const parsed =
    quantity && !spelled
      ? success(quantity.amount)
      : mapResult(parseNumber(digits, t.number(10_000)[2]), (count) => count * ofOne);
  if (!parsed.ok) {
    return failure(
      parsed.problem === 'ambiguous'
        ? t('That could be two numbers. Type {whole}, or use up to two decimals.', {
            whole: digits.replace(/[.,\s]/g, ''),
          })
        : t('Type a number, such as 2 or {example}.', { example: t.editable(1.5) }),
    );
  }
  if (parsed.value === 0 && zero === 'above zero') return failure(t('Type a number above 0.'));
  return parsed.value > largest
    ? failure(t('That is too much: the limit is {limit}.', { limit: t.number(largest) }))
    : success(parsed.value);
}

export function problemIn(result: Result<unknown, string>): string | undefined {
  return result.ok ? undefined : result.problem;
}

export function textIn(form: HTMLFormElement, name: string): string {
  return String(new FormData(form).get(name) ?? '').trim();
}

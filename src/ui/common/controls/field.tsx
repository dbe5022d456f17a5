import { type ComponentProps, type ReactNode, useId } from 'react';
import { parseAmount, type TypedAmount } from '../../../domain/diary/typed-amount';
import type { Unit } from '../../../domain/quantity';
import { failure, type Result, success } from '../../../domain/result';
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

/** The amount in a field, or what to tell its user. A field that has a `unit` also takes "40 g" or "2 oz". */
export function readAmount(t: Translator, typed: string, unit?: Unit): Result<TypedAmount, string> {
  const parsed = parseAmount(typed, t.number(10_000)[2]);
  if (!parsed.ok && parsed.problem === 'ambiguous') {
    const whole = typed.replace(/[.,]/, '').trim();
    return failure(t('That could be two numbers. Type {whole}, or use up to two decimals.', { whole }));
  }
  if (!parsed.ok || (parsed.value.unit && !unit))
    return failure(t('Type a number, such as 2 or {example}.', { example: t.editable(1.5) }));
  if ((parsed.value.unit ?? unit) === unit) return parsed;
  return failure(
    unit === 'g' ? t('This is measured by weight. Type g or oz.') : t('This is measured by volume. Type ml or fl oz.'),
  );
}

type Zero = 'zero allowed' | 'above zero';

export function withinLimits(t: Translator, amount: number, largest: number, zero: Zero): Result<number, string> {
  if (amount === 0 && zero === 'above zero') return failure(t('Type a number above 0.'));
  return amount > largest
    ? failure(t('That is too much: the limit is {limit}.', { limit: t.number(largest) }))
    : success(amount);
}

export function readNumber(
  t: Translator,
  typed: string,
  largest: number,
  zero: Zero,
  unit?: Unit,
): Result<number, string> {
  const read = readAmount(t, typed, unit);
  return read.ok ? withinLimits(t, read.value.amount, largest, zero) : read;
}

export function problemIn(result: Result<unknown, string>): string | undefined {
  return result.ok ? undefined : result.problem;
}

export function textIn(form: HTMLFormElement, name: string): string {
  return String(new FormData(form).get(name) ?? '').trim();
}

import { type ComponentProps, type ReactNode, useId } from 'react';
import { failure, type Result, success } from '../../domain/result';
import { parseNumber } from '../../domain/typed-text';
import { formatNumber } from './format';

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

/** The number in a field, or what to tell its user. */
export function readNumber(
  typed: string,
  largest: number,
  zero: 'zero allowed' | 'above zero',
): Result<number, string> {
  const parsed = parseNumber(typed);
  if (!parsed.ok) {
    const whole = typed.replace(/[.,\s]/g, '');
    return failure(
      parsed.problem === 'ambiguous'
        ? `That could be two numbers. Type ${whole}, or use up to two decimals.`
        : 'Type a number, such as 2 or 1.5.',
    );
  }
  if (parsed.value === 0 && zero === 'above zero') return failure('Type a number above 0.');
  return parsed.value > largest
    ? failure(`That is too much: the limit is ${formatNumber(largest)}.`)
    : success(parsed.value);
}

export function problemIn(result: Result<unknown, string>): string | undefined {
  return result.ok ? undefined : result.problem;
}

export function textIn(form: HTMLFormElement, name: string): string {
  return String(new FormData(form).get(name) ?? '').trim();
}

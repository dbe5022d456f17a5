import { mentionsIn, type Quantity, type Unit } from '../quantity';
import { mapResult, type Result, success } from '../result';
import { type NumberProblem, parseNumber } from '../typed-text';

export interface TypedAmount {
  readonly amount: number;
  /** Where the text names one. Ounces and the like have been converted to it. */
  readonly unit?: Unit;
}

/** A text that is one mass or volume and nothing else. There are two pints, so a pint is none. */
function onlyQuantityIn(text: string): Quantity | undefined {
  const [only, ...others] = mentionsIn(text);
  const isAlone = only?.before === '' && /^\.?$/.test(only.after) && others.length === 0;
  return isAlone && only.system !== 'pints' ? only : undefined;
}

/** Reads a number, with or without a unit: "1,5", "40 g", "2 oz", "1 lb 4 oz". `groupMark` is as for `parseNumber`. */
export function parseAmount(typed: string, groupMark?: string): Result<TypedAmount, NumberProblem> {
  const [, digits = typed, spelled] = /^(\P{L}+)(\p{L}\D*)$/u.exec(typed) ?? [];
  const one = spelled ? onlyQuantityIn(`1 ${spelled}`) : undefined;
  if (one)
    return mapResult(parseNumber(digits, groupMark), (count) => ({ amount: count * one.amount, unit: one.unit }));
  const inTwoUnits = onlyQuantityIn(typed);
  return inTwoUnits ? success(inTwoUnits) : mapResult(parseNumber(typed, groupMark), (amount) => ({ amount }));
}

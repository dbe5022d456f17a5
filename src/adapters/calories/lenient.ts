// Both services hold what contributors typed, so one odd field is dropped and the rest of the product is kept.
import * as v from 'valibot';
import { MAX_NAME } from '../../domain/records';
import { withoutEntities } from './entities';

export type Lenient<Value> = v.GenericSchema<unknown, Value | undefined>;

export function lenient<Value>(schema: v.GenericSchema<unknown, Value>): Lenient<Value> {
  return v.fallback(v.optional(schema), undefined);
}

export function lenientList<Value>(item: v.GenericSchema<unknown, Value | undefined>): Lenient<Value[]> {
  return lenient(
    v.pipe(
      v.array(lenient(item)),
      v.transform((items) => items.filter((one) => one !== undefined)),
    ),
  );
}

export const text: Lenient<string> = lenient(
  v.pipe(
    v.string(),
    v.transform((written) => withoutEntities(written).replace(/\s+/g, ' ').trim().slice(0, MAX_NAME)),
    v.nonEmpty(),
  ),
);

const writtenNumber = v.pipe(
  v.string(),
  v.trim(),
  v.nonEmpty(),
  v.transform((digits) => Number(digits.replace(',', '.'))),
);

/** Zero or more, as a number or as its digits. */
export const figure: Lenient<number> = lenient(v.pipe(v.union([v.number(), writtenNumber]), v.finite(), v.minValue(0)));

import type { ReactNode } from 'react';
import { nutrientTotal } from '../../domain/diary/day-nutrients';
import type { Helping } from '../../domain/diary/diary-entry';
import { DAY_NUTRIENTS, type DayNutrient } from '../../domain/diary/goals';
import { largestAmount } from '../../domain/portions/portion';
import { failure, type Result, success } from '../../domain/result';
import { NumberField, readNumber, textIn } from '../common/controls/field';
import { useTranslator } from '../common/language/language';
import type { Translator } from '../common/language/translator';
import { nutrientNames } from '../common/product/product-text';

export type NutrientProblems = Partial<Record<DayNutrient, string>>;
type Grams = Partial<Record<DayNutrient, number>>;

function gramsIn(helping: Helping | undefined, nutrient: DayNutrient): number | undefined {
  return helping && nutrientTotal([helping], nutrient).grams;
}

/** An empty field is unknown. One that still shows the figure of `helping` keeps it unrounded. */
export function readNutrients(
  t: Translator,
  form: HTMLFormElement,
  helping?: Helping,
): Result<Grams, NutrientProblems> {
  const grams: Grams = {};
  const problems: NutrientProblems = {};
  let isChanged = false;
  for (const nutrient of DAY_NUTRIENTS) {
    const [typed, before] = [textIn(form, nutrient), gramsIn(helping, nutrient)];
    if (typed === '') continue;
    const isAsBefore = before !== undefined && typed === t.editable(before);
    const read = isAsBefore ? success(before) : readNumber(t, typed, largestAmount('g'), 'zero allowed', 'g');
    if (read.ok) grams[nutrient] = read.value;
    else problems[nutrient] = read.problem;
    isChanged ||= !isAsBefore;
  }
  if (isChanged && (grams.sugars ?? 0) > (grams.carbohydrate ?? Number.POSITIVE_INFINITY))
    problems.sugars = t('Sugars are part of the carbohydrate, so they cannot be more.');
  return Object.keys(problems).length > 0 ? failure(problems) : success(grams);
}

/** The grams in the whole of some plain calories. */
export function NutrientFields({ helping, problems }: { helping?: Helping; problems: NutrientProblems }): ReactNode {
  const t = useTranslator();
  return (
    <div className="fields">
      {DAY_NUTRIENTS.map((nutrient) => (
        <NumberField
          key={nutrient}
          name={nutrient}
          label={`${nutrientNames(t)[nutrient]} (g)`}
          defaultValue={t.editable(gramsIn(helping, nutrient))}
          problem={problems[nutrient]}
        />
      ))}
    </div>
  );
}

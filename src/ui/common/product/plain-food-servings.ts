import type { FoodMeasure, PlainFood } from '../../../domain/foods/food';
import { servingsOf } from '../../../domain/foods/plain-foods';
import type { Food } from '../../../domain/product';
import type { Translator } from '../language/translator';

/** Each follows a number, as in "1 slice". */
function measureNames(t: Translator): Record<FoodMeasure, string> {
  return {
    small: t('small'),
    medium: t('medium'),
    large: t('large'),
    piece: t('piece'),
    whole: t('whole'),
    half: t('half'),
    slice: t('slice'),
    wedge: t('wedge'),
    stalk: t('stalk'),
    bar: t('bar'),
    pat: t('pat'),
    scoop: t('scoop'),
    teaspoon: t('teaspoon'),
    tablespoon: t('tablespoon'),
    cup: t('cup'),
    handful: t('handful'),
    portion: t('portion'),
    pot: t('pot'),
    glass: t('glass'),
    can: t('can'),
    bottle: t('bottle'),
    shot: t('shot'),
    splash: t('splash'),
  };
}

/** The food in the user's language, once for each of its measures. */
export function allServings(t: Translator, food: PlainFood): Food[] {
  return servingsOf(food, t.language, measureNames(t));
}

export function usualServing(t: Translator, food: PlainFood): Food {
  return allServings(t, food)[0] as Food;
}

// Tells the rows that are in good order, and yet are not something eaten.
import type { Kilocalories } from '../../energy';
import { type Cells, energyOf, hasEnergy, numberIn } from './cells';
import { wordsOf } from './columns';
import { isDate } from './days';

export type LeftOutReason = 'deleted' | 'exercise' | 'total' | 'empty-day' | 'other-table';

/** The rows that were left out for one reason. */
export interface LeftOut {
  readonly reason: LeftOutReason;
  readonly lines: readonly number[];
  readonly energy: Kilocalories;
}

const MEAL =
  '(morning |afternoon |evening )?snacks?( other)?|breakfast|lunch|dinner|supper|fruhstuck|mittagessen|abendessen|petit dejeuner|dejeuner|diner|desayuno|almuerzo|cena|colazione|pranzo|cafe da manha|almoco|jantar|brunch|zwischenmahlzeit|gouter|collation|merienda|spuntino|merenda|lanche|anytime|uncategorized';
const WHOLE_MEAL = new RegExp(`^(${MEAL})$`);
const SUM =
  'total[se]?|totaux|totaal|(tages|zwischen|gesamt)?summe|gesamt|insgesamt|sum|summary|resumen|riepilogo|итого|всего';
const TARGET =
  'average|avg|durchschnitt|moyenne|promedio|media|goals?|target|budget|remaining|net|deficit|burn(ed|t)|(tages)?ziel|objectif|objetivo';
const AROUND = `your|daily|days?|weekly|week|monthly|grand|sub|sous|meal|calories?|kcal|consumed|eaten|intake|${MEAL}`;
/** "Total 0% yoghurt" is a food, so only those words may stand around the sum. */
const SUMMARY = new RegExp(
  `^((${AROUND}) ?){0,3}(${SUM}|${TARGET})( (${AROUND}|${TARGET})){0,3}( (for|of|fur|du|del|do) .+)?$`,
);
const WORD_FOR_A_SUM = new RegExp(`(^| |sub)(${SUM})( |$)|gesamt|summe( |$)`);
const NO = /^([-–0.,: ]+|f|false|n|no|nein|non|n[aã]o|nee|falsch|faux|falso|null|nil|none|nan|n\/?a|\\n)$/i;
const GONE = /^(deleted|removed|trashed|geloscht|supprimee?|eliminad[oa]|eliminato|excluido)$/;
const EXERCISE = /^(exercises?|exercices?|ejercicios?|esercizio?|exercicios?)$/;
/** A meal can be called "Workout", after when it is eaten. */
const KIND_OF_EXERCISE =
  /^(workouts?|activity|activities|cardio|strength|sport|training|steps|burn(ed|t)|aktivitat|activite|actividad|attivita|atividade)$/;
const EFFORT = /^(min|mins|minutes?|minuten|hours?|steps|reps|km|miles?)$/;

const says = (pattern: RegExp, cell: string | undefined): boolean => cell !== undefined && pattern.test(wordsOf(cell));

export function isMeal(cell: string | undefined): boolean {
  return says(WHOLE_MEAL, cell);
}

export function isSummary(cell: string | undefined): boolean {
  return says(SUMMARY, cell);
}

/** As in "Day 3 total", and in a yoghurt's name too. */
export function mentionsSum(cell: string | undefined): boolean {
  return says(WORD_FOR_A_SUM, cell);
}

export function isExerciseTitle(title: string | undefined): boolean {
  const words = wordsOf(title ?? '').replace(/ (logs?|entries|history|data|summary)$/, '');
  return EXERCISE.test(words) || KIND_OF_EXERCISE.test(words);
}

function isExercise(cells: Cells): boolean {
  const { meal, kind, category, unit, burnt } = cells;
  const isOnlyBurnt = Boolean((cells.name ?? meal) && numberIn(burnt)) && !energyOf(cells);
  return isOnlyBurnt || [kind, category].some(isExerciseTitle) || says(EXERCISE, meal) || says(EFFORT, unit);
}

export function reasonToLeaveOut(cells: Cells): LeftOutReason | undefined {
  const { day, name, meal, measure, deleted, status, kind } = cells;
  if ((deleted && !NO.test(deleted)) || says(GONE, status)) return 'deleted';
  if (isExercise(cells)) return 'exercise';
  // In an export of ours, which has a measure, "Total" is the name of a yoghurt.
  if (measure) return undefined;
  const isDaySummary = /\p{L}{3}/u.test(day ?? '') && (isSummary(day) || mentionsSum(day));
  if (isDaySummary || [name, meal, kind].some(isSummary)) return 'total';
  const isNameless = !('name' in cells || 'meal' in cells);
  return isNameless && isDate(day ?? '') && (!hasEnergy(cells) || energyOf(cells) === 0) ? 'empty-day' : undefined;
}

/** Such a row is all that is known of its day, in a table that has nothing but totals. */
export function isDaysTotal({ day = '', name, meal, kind }: Cells): boolean {
  return isDate(day) && [name, meal, kind].some((cell) => isSummary(cell) && mentionsSum(cell));
}

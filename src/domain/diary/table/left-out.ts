// Tells the rows that are in good order, and yet are not something eaten.
import type { Kilocalories } from '../../energy';
import type { Cells } from './cells';
import { wordsOf } from './columns';

export type LeftOutReason = 'deleted' | 'exercise' | 'total' | 'other-table';

/** The rows that were left out for one reason. */
export interface LeftOut {
  readonly reason: LeftOutReason;
  readonly lines: readonly number[];
  readonly energy: Kilocalories;
}

const MEAL =
  '(morning |afternoon |evening )?snacks?( other)?|breakfast|lunch|dinner|supper|fruhstuck|mittagessen|abendessen|petit dejeuner|dejeuner|diner|desayuno|almuerzo|cena|colazione|pranzo|cafe da manha|almoco|jantar';
const WHOLE_MEAL = new RegExp(`^(${MEAL})$`);
const SUM = 'total[se]?|totaux|totaal|(tages|zwischen|gesamt)?summe|gesamt|insgesamt|sum|итого|всего';
const TARGET = 'average|avg|durchschnitt|moyenne|promedio|media|goal|budget|remaining|(tages)?ziel|objectif|objetivo';
/** "Total 0% yoghurt" is a food, so only these words may stand around the sum. */
const SUMMARY = new RegExp(
  `^((your )?(daily|days?|weekly|week|monthly|grand|sub|sous|meal|${MEAL}) ?)?(${SUM}|${TARGET})( (calories|kcal|day|${MEAL}|(for|of|fur|du|del|do) .+))?$`,
);
const NO = /^([-–0.,: ]+|f|false|n|no|nein|non|n[aã]o|nee|falsch|faux|falso|null|nil|none|nan|n\/?a|\\n)$/i;
const GONE = /^(deleted|removed|trashed|geloscht|supprimee?|eliminad[oa]|eliminato|excluido)$/;
const EXERCISE = /^(exercises?|exercices?|ejercicios?|esercizio?|exercicios?)$/;
/** A meal can be called "Workout", after when it is eaten. */
const KIND_OF_EXERCISE =
  /^(workouts?|activity|activities|cardio|strength|sport|training|steps|burn(ed|t)|aktivitat|activite|actividad|attivita|atividade)$/;
const TIME = /^(min|mins|minutes?|minuten|hours?|steps)$/;

const says = (pattern: RegExp, cell: string | undefined): boolean => cell !== undefined && pattern.test(wordsOf(cell));

export function isMeal(cell: string | undefined): boolean {
  return says(WHOLE_MEAL, cell);
}

export function isSummary(cell: string | undefined): boolean {
  return says(SUMMARY, cell);
}

export function reasonToLeaveOut(cells: Cells): LeftOutReason | undefined {
  const { day, name, meal, measure, deleted, status, kind, category, unit } = cells;
  if ((deleted && !NO.test(deleted)) || says(GONE, status)) return 'deleted';
  const isExercise = (cell: string | undefined): boolean => says(EXERCISE, cell) || says(KIND_OF_EXERCISE, cell);
  if (isExercise(kind) || isExercise(category) || says(EXERCISE, meal) || says(TIME, unit)) return 'exercise';
  // In an export of ours, which has a measure, "Total" is the name of a yoghurt.
  const isDaySummary = !/^\d/.test(day ?? '0') && isSummary(day);
  return !measure && (isSummary(name ?? meal) || isDaySummary) ? 'total' : undefined;
}

import { median } from '../../src/domain/label/text/level';
import type { Marks, Verdict } from './truth';

export interface Row extends Marks {
  readonly file: string;
  readonly style: string;
  readonly milliseconds?: number;
}

const STYLE_NAMES: Record<string, string> = { us: 'American', eu: 'European' };

export function medianTime(rows: readonly Row[]): number {
  return median(rows.flatMap(({ milliseconds }) => milliseconds ?? []));
}

function tally(verdicts: readonly Verdict[]): string {
  return (['right', 'wrong', 'unanswered'] as const)
    .map((kind) => verdicts.filter((one) => one === kind).length)
    .join(' / ');
}

function summaryOf(rows: readonly Row[]): Record<string, string | number> {
  const slowest = Math.max(...rows.map(({ milliseconds = 0 }) => milliseconds));
  return {
    energy: tally(rows.map(({ energy }) => energy)),
    macronutrients: tally(rows.flatMap(({ macronutrients }) => macronutrients)),
    'all three': rows.filter(({ macronutrients }) => macronutrients.filter((one) => one === 'right').length === 3)
      .length,
    'serving size': tally(rows.flatMap(({ servingSize }) => servingSize ?? [])),
    ...(slowest > 0 && { 'median ms': Math.round(medianTime(rows)), 'slowest ms': Math.round(slowest) }),
  };
}

/** A row for each style of label, and then the photos that were not read rightly. */
export function printMarks(reader: string, rows: readonly Row[]): void {
  const styles = [...new Set(rows.map(({ style }) => style))];
  const byStyle = styles.map((style) => [
    STYLE_NAMES[style] ?? style,
    summaryOf(rows.filter((row) => row.style === style)),
  ]);
  console.log(`${reader}, on ${rows.length} labels: right / wrong / unanswered`);
  console.table({ ...Object.fromEntries(byStyle), all: summaryOf(rows) });
  const files = (isListed: (row: Row) => boolean): string =>
    rows
      .filter(isListed)
      .map(({ file }) => file)
      .join(', ') || 'none';
  console.log(
    `Wrong: ${files(({ energy, macronutrients, servingSize }) => [energy, ...macronutrients, servingSize].includes('wrong'))}`,
  );
  console.log(`Unanswered: ${files(({ energy }) => energy === 'unanswered')}\n`);
}

import { CHOICES_FOR, sortOf } from './basis/basis';
import { type Checked, checkedFigures } from './checks/figures';
import {
  ADDS_UP,
  areAtOdds,
  COMPLETE,
  completeness,
  countOf,
  type LabelFigures,
  type LabelReading,
  type SureFigures,
} from './label-reading';
import { numbersOn } from './layout/numbers-on';
import { raggedness, type Sheet, sheetOf, tokensOf } from './layout/sheet';
import { type Table, tablesIn, tablesInParagraph } from './layout/tables';
import { type LevelLine, level } from './text/level';
import { paragraphIn } from './text/paragraph';
import { sheared } from './text/tokens';
import type { TextLine } from './text-line';

/** The first of a table's columns that passes. Nothing, if none could be chosen. */
function readTable(table: Table): Checked[] {
  const sort = sortOf(table);
  const style = sort === 'american' ? 'facts-panel' : 'table';
  const checked = CHOICES_FOR[sort](table).map((choice) => checkedFigures(table, choice, style));
  const passed = checked.find((one) => typeof one === 'object');
  return passed ? [passed] : checked;
}

/** A pack may repeat the energy in a badge. The table is the one that has more to it, if no equal says otherwise. */
function fullest<Figures extends SureFigures>(found: readonly Figures[]): Figures | undefined {
  const merit = (one: Figures): number => countOf(one) + (one.basis === 'per100' ? 0.5 : 0) + (one.prepared ? 0 : 0.25);
  const [best, ...others] = found.toSorted((one, other) => merit(other) - merit(one));
  return others.some((other) => merit(other) === merit(best!) && areAtOdds(other, best!)) ? undefined : best;
}

function readTables(tables: readonly Table[], sheets: readonly Sheet[]): LabelReading {
  const numbers = sheets.flatMap(numbersOn);
  const checked = tables.flatMap(readTable);
  const passed = checked.filter((one) => typeof one === 'object');
  const based = passed.filter((one): one is LabelFigures => one.basis !== undefined);
  const figures = fullest(based);
  if (figures) return { figures, numbers };
  if (based.length > 0 || checked.includes('contradicted')) {
    return { trouble: 'unconfirmed', isContradicted: true, numbers };
  }
  const withoutBasis = fullest(passed);
  if (withoutBasis) return { trouble: 'unclear-basis', withoutBasis, numbers };
  if (tables.length > 0) return { trouble: checked.includes('unconfirmed') ? 'unconfirmed' : 'unclear-basis', numbers };
  const topics = new Set(sheets.flatMap(({ cells }) => cells.flatMap(({ name }) => name?.topic ?? [])));
  topics.delete('other');
  return topics.size > 1 ? { trouble: 'no-energy', numbers } : { trouble: 'no-label', numbers: [] };
}

function readRunningText(lines: readonly LevelLine[], leastLinks?: number): LabelReading | undefined {
  const found = paragraphIn(lines, leastLinks);
  if (!found) return undefined;
  const [text, rest] = [sheetOf(tokensOf([found.paragraph])), sheetOf(tokensOf(found.rest))];
  const tables = tablesInParagraph(text);
  return tables.length > 0 ? readTables([...tables, ...tablesIn(rest)], [text, rest]) : undefined;
}

/** Across the gap between a name and its figure there is no text to show how the rows run, so levelling can be out. */
const OTHER_SLOPES = [0.035, -0.035, 0.07, -0.07, 0.11, -0.11, 0.15, -0.15];
/** In line heights. */
const IN_LINE = 0.2;

function readRows(lines: readonly LevelLine[]): LabelReading {
  const tokens = tokensOf(lines);
  const sheet = sheetOf(tokens);
  const plain = readTables(tablesIn(sheet), [sheet]);
  if (plain.trouble === 'no-label' || plain.trouble === 'unclear-basis' || completeness(plain) >= ADDS_UP) return plain;
  for (const slope of OTHER_SLOPES) {
    const otherSheet = sheetOf(sheared(tokens, slope));
    // A slope that puts the rows out of line could hand a name the figure of the next row.
    if (raggedness(otherSheet) > Math.max(raggedness(sheet), IN_LINE)) continue;
    const other = readTables(tablesIn(otherSheet), [otherSheet]);
    const isSameColumn = !plain.figures || plain.figures.basis === other.figures?.basis;
    if (isSameColumn && completeness(other) === COMPLETE) return other;
  }
  return plain;
}

/** Outlines are in the pixels of the lines. */
export function parseLabel(lines: readonly TextLine[]): LabelReading {
  const levelled = level(lines);
  const running = readRunningText(levelled);
  if (running) return running;
  const inRows = readRows(levelled);
  if (completeness(inRows) >= ADDS_UP) return inRows;
  // Text that barely looks like a paragraph is taken for one if all its figures then add up.
  const asText = readRunningText(levelled, 1);
  return asText && completeness(asText) === COMPLETE ? asText : inRows;
}

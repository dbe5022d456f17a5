import { areTwins, type Choice, isPrepared, panelChoices, type Table, tableChoices } from './basis';
import { balance, borneOut, type Grams, likeliest, MAIN, type Style, withinHundred } from './checks';
import { type Column, type Energy, energyColumns } from './energy-columns';
import { hundredMarks, says, statedServing } from './headings';
import {
  ADDS_UP,
  COMPLETE,
  completeness,
  type LabelFigures,
  type LabelNutrient,
  type LabelReading,
  type PrintedNumber,
} from './label-reading';
import { level } from './level';
import { numbersOn } from './numbers-on';
import { type ColumnCells, cellsOf, rowsUnder } from './nutrient-rows';
import { type Cell, least, raggedness, rowsApart, type Sheet, sheetOf, tokensOf } from './sheet';
import type { TextLine } from './text-line';
import { printed, sheared } from './tokens';
import { isCalories } from './vocabulary';

/** The sums leave room for a wrong last digit, so the recogniser must also be sure of each. */
const LEAST_SURENESS = { energy: 0.8, grams: 0.6 };
const MOST_KCAL_A_GRAM = 9.1;
/** 100 ml of syrup weighs about 140 g. */
const MOST_GRAMS_IN = { g: 1.05, ml: 1.5 };

/** Energy figures at about the same height belong to one table. */
function tablesIn(sheet: Sheet): Table[] {
  const free = new Set(energyColumns(sheet));
  const tables: Table[] = [];
  for (const first of free) {
    const columns = [...free].filter((column) => rowsApart(column, first) < 1.6);
    for (const column of columns) free.delete(column);
    tables.push({ sheet, columns, rows: rowsUnder(sheet, first) });
  }
  return tables;
}

function styleOf({ sheet, columns }: Table): Style {
  const [{ energies }] = columns as [Column];
  const saysCalories = energies.some(({ kcal, kJ }) => !kJ && isCalories(kcal?.name?.letters ?? ''));
  const isPerServing = says(sheet, 'factsPanel') || statedServing(sheet) !== undefined;
  const isPerHundred = columns.length === 1 && hundredMarks(sheet, columns[0]!).length > 0;
  return saysCalories && isPerServing && !isPerHundred ? 'facts-panel' : 'table';
}

function isSure({ kcal, kJ }: Energy): boolean {
  return [kcal, kJ].some((cell) => cell && cell.sureness >= LEAST_SURENESS.energy);
}

/** The energy stands squarely beside a nutrient's name, so every figure has been given the name of another row. */
function hasSlipped({ kcal, kJ }: Energy): boolean {
  const upper = least(
    [kcal, kJ].flatMap((cell) => cell ?? []),
    ({ y }) => y,
  )!;
  return MAIN.some((topic) => topic === upper.name?.topic) && upper.name?.line !== upper.line && upper.drift < 0.5;
}

function confirm(
  table: Table,
  choice: Choice,
  cells: ColumnCells,
  style: Style,
): { energy: Energy; grams: Grams } | undefined {
  const { column, twin, servingSize } = choice;
  const ratio = (servingSize?.value ?? 0) / 100;
  const isPossible = ({ inKcal }: Energy): boolean =>
    choice.basis !== 'per100' || canHold(100, choice.unit, inKcal, {});
  const confirmed = column.energies
    .filter((energy) => isSure(energy) && isPossible(energy))
    .flatMap((energy) => {
      const isTwinned = twin?.energies.some((other) => areTwins(energy, other, ratio));
      const isSaidTwice = Boolean((energy.kJ && energy.kcal) || isTwinned);
      if (hasSlipped(energy)) return isSaidTwice ? [{ energy, grams: {} }] : [];
      const balanced = balance(energy.inKcal, cells, style, isSaidTwice);
      if (!balanced && !isSaidTwice) return [];
      const matched = twin && borneOut(energy.inKcal, cells, cellsOf(table.rows, twin, table.columns), ratio);
      const hasAll = cells.fat && cells.carbohydrate && cells.protein;
      // Rows that have slipped agree across the columns too, so figures that do not add up are not kept.
      return [{ energy, grams: balanced ?? (hasAll ? {} : (matched ?? {})) }];
    });
  return confirmed.length === 1 ? confirmed[0] : undefined;
}

function nutrientsOf(grams: Grams, cells: ColumnCells): Partial<Record<LabelNutrient, PrintedNumber>> {
  const sugars = likeliest(cells.sugars);
  const sugarsFit = cells.sugars?.unit || cells.sugars?.digits.includes('.');
  const all = { ...grams, ...(sugarsFit && sugars! <= (grams.carbohydrate ?? -1) && { sugars }) };
  const entries = Object.entries(all).flatMap(([name, value]) => {
    const cell = cells[name as LabelNutrient]!;
    return cell.isBound || cell.sureness < LEAST_SURENESS.grams
      ? []
      : [[name, { value, unit: 'g', outline: cell.outline }]];
  });
  return Object.fromEntries(entries);
}

function canHold(size: number, unit: Choice['unit'], kcal: number, grams: Grams): boolean {
  const weight = Object.values(grams).reduce((sum, value) => sum + value, 0);
  return kcal <= MOST_KCAL_A_GRAM * size + 5 && weight <= MOST_GRAMS_IN[unit ?? 'ml'] * size + 1;
}

function figuresOf(table: Table, choice: Choice, style: Style): LabelFigures | undefined {
  const { column, basis, unit, servingSize } = choice;
  const asRead = cellsOf(table.rows, column, table.columns);
  const cells = basis === 'per100' && unit === 'g' ? withinHundred(asRead) : asRead;
  const { energy, grams = {} } = confirm(table, choice, cells, style) ?? {};
  if (!energy || (basis === 'per100' && !canHold(100, unit, energy.inKcal, grams))) return undefined;
  const sizeFits = (size: Cell): boolean =>
    choice.twin !== undefined ||
    (basis === 'perServing' &&
      size.sureness >= LEAST_SURENESS.energy &&
      canHold(size.value, unit, energy.inKcal, grams));
  return {
    basis,
    unit,
    prepared: isPrepared(table, column),
    ...(energy.kcal && { kcal: { ...printed(energy.kcal), unit: 'kcal' } }),
    ...(energy.kJ && { kJ: { ...printed(energy.kJ), unit: 'kJ' } }),
    ...(servingSize && servingSize.unit === unit && sizeFits(servingSize) && { servingSize: printed(servingSize) }),
    ...nutrientsOf(grams, cells),
  };
}

function readSheet(sheet: Sheet): LabelReading {
  const numbers = numbersOn(sheet);
  const tables = tablesIn(sheet);
  const attempts = tables.map((table) => {
    const style = styleOf(table);
    return (style === 'facts-panel' ? panelChoices(table) : tableChoices(table)).map((choice) =>
      figuresOf(table, choice, style),
    );
  });
  // A pack may repeat the energy in a badge. The table is the one that has more to it.
  const figures = least(
    attempts.flatMap((ofTable) => ofTable.find(Boolean) ?? []),
    (found) => -completeness({ figures: found, numbers }) - (found.basis === 'per100' ? 0.5 : 0),
  );
  if (figures) return { figures, numbers };
  if (tables.length > 0) return { trouble: attempts.flat().length > 0 ? 'unconfirmed' : 'unclear-basis', numbers };
  const topics = new Set(sheet.cells.map(({ name }) => name?.topic).filter((topic) => topic && topic !== 'other'));
  return topics.size > 1 ? { trouble: 'no-energy', numbers } : { trouble: 'no-label', numbers: [] };
}

/** Across the gap between a name and its figure there is no text to show how the rows run, so levelling can be out. */
const OTHER_SLOPES = [0.035, -0.035, 0.07, -0.07, 0.11, -0.11, 0.15, -0.15];
/** In line heights. */
const IN_LINE = 0.2;

/** Outlines are in the pixels of the lines. */
export function parseLabel(lines: readonly TextLine[]): LabelReading {
  const tokens = tokensOf(level(lines));
  const sheet = sheetOf(tokens);
  const plain = readSheet(sheet);
  if (plain.trouble === 'no-label' || plain.trouble === 'unclear-basis' || completeness(plain) >= ADDS_UP) return plain;
  for (const slope of OTHER_SLOPES) {
    const otherSheet = sheetOf(sheared(tokens, slope));
    // A slope that puts the rows out of line could hand a name the figure of the next row.
    if (raggedness(otherSheet) > Math.max(raggedness(sheet), IN_LINE)) continue;
    const other = readSheet(otherSheet);
    const isSameColumn = !plain.figures || plain.figures.basis === other.figures?.basis;
    if (isSameColumn && completeness(other) === COMPLETE) return other;
  }
  return plain;
}

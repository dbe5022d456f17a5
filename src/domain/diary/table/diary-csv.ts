import { energyIn } from '../../energy';
import { type DiaryEntry, totalEnergy } from '../diary-entry';

const HEADER = [
  'Day',
  'Name',
  'Barcode',
  'Amount',
  'Measure',
  'kcal',
  'kJ',
  'Fat (g)',
  'Carbohydrate (g)',
  'Protein (g)',
  'Note',
];

const FORMULA = /^'*(?:\s*[=+\-@＝＋－＠]|[\t\r])/;

export const NOTES = { prepared: 'as prepared', doubtful: 'doubtful figures' };

/** A leading apostrophe keeps a spreadsheet from running the text as a formula. */
function textCell(text: string): string {
  const inert = FORMULA.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function unguarded(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}

/** A spreadsheet that writes decimal commas expects semicolons between cells. */
export function diaryCsv(entries: readonly DiaryEntry[], decimalMark: '.' | ','): string {
  const numberCell = (value: number | undefined): string =>
    value === undefined ? '' : String(Number(value.toFixed(2))).replace('.', decimalMark);
  const rows = entries.map((entry) => {
    const { amount, each } = entry;
    const energy = totalEnergy([entry]);
    const grams = [each.fat, each.carbohydrate, each.protein].map((one) => (one === undefined ? one : one * amount));
    return [
      entry.day,
      textCell(entry.name),
      // As a number, a barcode would lose its leading zeros and turn into 3.02E+12.
      entry.barcode ? `'${entry.barcode}` : '',
      numberCell(amount),
      entry.measure,
      ...[energy, energyIn(energy, 'kJ'), ...grams].map(numberCell),
      textCell([entry.prepared && NOTES.prepared, entry.doubtful && NOTES.doubtful].filter(Boolean).join(', ')),
    ];
  });
  const separator = decimalMark === ',' ? ';' : ',';
  // Excel reads a file as UTF-8 only when it starts with a byte-order mark.
  return `\uFEFF${[HEADER, ...rows].map((row) => `${row.join(separator)}\r\n`).join('')}`;
}

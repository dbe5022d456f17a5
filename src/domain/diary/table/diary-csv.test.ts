import { expect, test } from 'vitest';
import { diaryCsv } from './diary-csv';

const entry = (name) => ({
  day: '2026-01-15',
  name,
  barcode: '0041196133066',
  amount: 1.5,
  measure: 'serving',
  each: { energy: 101, fat: 2 },
});
const firstRow = (name, mark = '.') => diaryCsv([entry(name)], mark).split('\r\n')[1];

test('a row keeps the code as text, and leaves what is unknown empty', () => {
  expect(diaryCsv([], '.')).toMatch(/^\uFEFFDay,Name,/);
  expect(firstRow('Crisps')).toBe("2026-01-15,Crisps,'0041196133066,1.5,serving,151.5,633.88,3,,,");
});

test('the note says when the food was prepared, or its figures in doubt', () => {
  const csv = diaryCsv([{ ...entry('Soup'), prepared: true, doubtful: true }], '.');
  expect(csv).toContain(',"as prepared, doubtful figures"');
});

test('decimal commas come with semicolons', () => {
  expect(firstRow('Crisps', ',')).toBe("2026-01-15;Crisps;'0041196133066;1,5;serving;151,5;633,88;3;;;");
});

test.each(['=1+1', '+1', '-1', '@SUM(A1)', ' =1'])('the name %j stays text', (name) => {
  expect(firstRow(name).split(',')[1]).toBe(`'${name}`);
});

test('separators and quotes in a name stay in its cell', () => {
  expect(firstRow('Salt, "sea";=1')).toContain(',"Salt, ""sea"";=1",');
});

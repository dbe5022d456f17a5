import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { outcomeOf, parseTruth, readTruth } from './truth';

it('reads a table saved on Windows, and pads UPC-A codes', () => {
  expect(parseTruth('\uFEFFa b.jpg\t041196133066\t96385074\r\nc.jpg\t-\r\n\r\n')).toEqual([
    { file: 'a b.jpg', codes: ['0041196133066', '96385074'] },
    { file: 'c.jpg', codes: [] },
  ]);
});

it.each(['b.jpg 96385074', 'b.jpg\t3.01762E+12'])('names the line that is malformed: %s', (line) => {
  expect(() => parseTruth(`a.jpg\t-\n${line}`)).toThrow('Line 2');
});

it('says what a folder lacks', () => {
  const folder = mkdtempSync(join(tmpdir(), 'photos-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  expect(() => readTruth(join(folder, 'typo'))).toThrow('There is no folder');
  expect(() => readTruth(folder)).toThrow('has no truth.tsv');
  writeFileSync(join(folder, 'truth.tsv'), 'gone.jpg\t-');
  expect(() => readTruth(folder)).toThrow('gone.jpg');
});

it('counts any read of a picture without a barcode as wrong', () => {
  expect([outcomeOf('1', ['2', '1']), outcomeOf('1', []), outcomeOf(undefined, [])]).toEqual([
    'right',
    'wrong',
    'none',
  ]);
});

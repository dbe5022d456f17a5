import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { toBarcode } from '../../src/domain/barcode';

export interface LabelledPhoto {
  readonly file: string;
  /** Any of these counts as right. There are none in a picture without a barcode. */
  readonly codes: readonly string[];
}

export type Outcome = 'right' | 'wrong' | 'none';

/** Each line is a file name and its codes, with tabs between them; `-` means no barcode. */
export function parseTruth(text: string): LabelledPhoto[] {
  const lines = text.replace(/^\uFEFF/, '').split(/\r\n|\r|\n/);
  return lines.flatMap((line, index) => {
    if (line.trim() === '') return [];
    const [file = '', ...labels] = line.split('\t').map((field) => field.trim());
    const codes = labels.filter((label) => label !== '' && label !== '-');
    if (!labels.some(Boolean) || codes.some((code) => !/^\d+$/.test(code))) {
      throw new Error(`Line ${index + 1} of truth.tsv should be a file name, a tab, and a code or "-".`);
    }
    return [{ file, codes: codes.map((code) => toBarcode(code) ?? code) }];
  });
}

export function readTruth(folder: string): LabelledPhoto[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new Error(`There is no folder ${folder}.`);
  const path = join(folder, 'truth.tsv');
  if (!existsSync(path)) throw new Error(`${folder} has no truth.tsv (on each line: a file name, a tab, its code).`);
  const photos = parseTruth(readFileSync(path, 'utf8'));
  if (photos.length === 0) throw new Error(`${path} lists no photos.`);
  const missing = photos.find(({ file }) => !existsSync(join(folder, file)));
  if (missing) throw new Error(`${path} lists ${missing.file}, which is not in that folder.`);
  return photos;
}

export function outcomeOf(read: string | undefined, codes: readonly string[]): Outcome {
  if (read === undefined) return 'none';
  return codes.includes(read) ? 'right' : 'wrong';
}

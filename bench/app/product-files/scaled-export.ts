// The real sample of the export, scaled up with fresh codes and varied names and figures.
import { existsSync, renameSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { asyncBufferFromFile, parquetReadObjects } from 'hyparquet';
import type { ExportRow } from '../../../cli/products/export-file';
import { checkDigit } from '../../../src/domain/barcode';
import { EXPORT_SHAPES, writeExport } from '../../../testing/made-up-export';
import { Random } from '../../../testing/pictures/random';
import { hasShared, sharedPath } from '../../../testing/shared-data';
import type { Figure } from '../harness';

export const SAMPLE = 'products/food.parquet';
/** One row in so many is French. */
export const FRENCH_EVERY = 5;

/** It shares no factor with ten, so no two places get one code. */
const STRIDE = 6_180_339_887;

type Named = { readonly lang: string; readonly text: string };
type Nutriment = Readonly<Record<string, unknown>>;

/** Neighbours in the export are far apart among the codes, and so in different blocks. */
export function codeAt(place: number): string {
  const body = `3${String((place * STRIDE) % 1e11).padStart(11, '0')}`;
  return body + checkDigit(body);
}

function scaled(nutriment: Nutriment, factor: number): Nutriment {
  const times = (value: unknown): unknown => (typeof value === 'number' ? Math.round(value * factor * 10) / 10 : value);
  return {
    ...nutriment,
    value: times(nutriment.value),
    '100g': times(nutriment['100g']),
    serving: times(nutriment.serving),
  };
}

async function rowMaker(): Promise<(place: number) => ExportRow> {
  const file = await asyncBufferFromFile(sharedPath(SAMPLE));
  const sample = await parquetReadObjects({ file, columns: Object.keys(EXPORT_SHAPES) });
  const words = sample.flatMap((row) => row.product_name?.[0]?.text.split(' ') ?? []);
  const random = new Random(1);
  const newWord = (): string => random.pick(words).slice(0, 4) + random.pick(words).slice(-3).toLowerCase();
  return (place) => {
    const row = random.pick(sample);
    const [before, after, factor] = [random.pick(words), newWord(), random.between(0.7, 1.1)];
    return {
      ...row,
      code: codeAt(place),
      countries_tags: [place % FRENCH_EVERY === 0 ? 'en:france' : 'en:united-states'],
      unique_scans_n: random.chance(0.3) ? Math.floor(1 / random.between(0.0005, 1)) : null,
      product_name: row.product_name?.map(({ lang, text }: Named) => ({ lang, text: `${before} ${text} ${after}` })),
      brands: random.chance(0.5) ? newWord() : row.brands,
      nutriments: row.nutriments?.map((one: Nutriment) => scaled(one, factor)),
      // Real lists hold words that the service has not understood, and few of those recur.
      ingredients_tags: row.ingredients_tags && [...row.ingredients_tags, `fr:${newWord()}-${newWord()}`.toLowerCase()],
    };
  };
}

/** Its path. A million rows take minutes to write, so it is kept among the system's temporary files. */
export async function scaledExport(rows: number): Promise<string> {
  const path = join(tmpdir(), `snackscan-scaled-export-${rows}.parquet`);
  if (existsSync(path)) return path;
  console.log(`Scaling the sample up to ${rows.toLocaleString('en-GB')} rows, in ${path}`);
  await writeExport(`${path}.part`, rows, await rowMaker());
  renameSync(`${path}.part`, path);
  return path;
}

export function onSample(measure: () => Promise<Figure[]>): () => Promise<Figure[]> {
  return async () => {
    if (hasShared(SAMPLE)) return measure();
    console.log(`Skipped, for want of ${sharedPath(SAMPLE)}`);
    return [];
  };
}

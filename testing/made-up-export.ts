// Writes Parquet files laid out as the service's export is, and builds product files from them.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { SchemaElement } from 'hyparquet';
import { fileWriter, ParquetWriter } from 'hyparquet-writer';
import { buildProducts } from '../cli/products/build';
import type { ExportRow } from '../cli/products/export-file';
import type { Order } from '../cli/products/flags';
import type { Reporter } from '../cli/products/progress';
import type { SiteIndex } from '../src/adapters/product-files/format';

/** A column's part of the schema, given its name. */
export type Shape = (name: string) => SchemaElement[];

function plain(type: SchemaElement['type'], converted_type?: SchemaElement['converted_type']): Shape {
  return (name) => [{ name, type, converted_type, repetition_type: 'OPTIONAL' }];
}

function struct(fields: Record<string, Shape>): Shape {
  const inner = Object.entries(fields);
  return (name) => [
    { name, repetition_type: 'OPTIONAL', num_children: inner.length },
    ...inner.flatMap(([field, shape]) => shape(field)),
  ];
}

function list(item: Shape): Shape {
  return (name) => [
    { name, repetition_type: 'OPTIONAL', converted_type: 'LIST', num_children: 1 },
    { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
    ...item('element'),
  ];
}

export const TEXT = plain('BYTE_ARRAY', 'UTF8');
const [FLOAT, INT, LONG] = [plain('FLOAT'), plain('INT32'), plain('INT64')] as [Shape, Shape, Shape];
const [TAGS, NAMES] = [list(TEXT), list(struct({ lang: TEXT, text: TEXT }))];
const NUTRIMENT = {
  ...{ name: TEXT, value: FLOAT, '100g': FLOAT, serving: FLOAT, unit: TEXT },
  ...{ prepared_value: FLOAT, prepared_100g: FLOAT, prepared_serving: FLOAT, prepared_unit: TEXT },
};

export const EXPORT_SHAPES: Readonly<Record<string, Shape>> = {
  ...{ code: TEXT, countries_tags: TAGS, unique_scans_n: INT, popularity_key: LONG, obsolete: plain('BOOLEAN') },
  ...{ last_modified_t: LONG, schema_version: INT, lang: TEXT, product_name: NAMES, generic_name: NAMES },
  ...{ brands: TEXT, brands_tags: TAGS, nutriments: list(struct(NUTRIMENT)), nutrition_data_per: TEXT },
  ...{ quantity: TEXT, product_quantity: TEXT, product_quantity_unit: TEXT, serving_size: TEXT },
  ...{ serving_quantity: TEXT, nutriscore_grade: TEXT, nova_group: INT, categories_tags: TAGS, labels_tags: TAGS },
  ...{ allergens_tags: TAGS, traces_tags: TAGS, ingredients_tags: TAGS, data_quality_errors_tags: TAGS },
  misc_tags: TAGS,
};

/** The exporter writes this many at a time. */
export const ROWS_A_GROUP = 1024;
export const EXPORTED_ON = '2026-02-03';

export async function writeExport(
  path: string,
  count: number,
  rowAt: (place: number) => ExportRow,
  shapes: Readonly<Record<string, Shape>> = EXPORT_SHAPES,
): Promise<void> {
  const [root, ...columns] = struct(shapes)('root');
  const writer = new ParquetWriter({
    writer: fileWriter(path),
    schema: [{ name: 'root', num_children: root?.num_children }, ...columns],
  });
  for (let start = 0; start < count; start += ROWS_A_GROUP) {
    const rows = Array.from({ length: Math.min(ROWS_A_GROUP, count - start) }, (_, place) => rowAt(start + place));
    const columnData = Object.keys(shapes).map((name) => ({ name, data: rows.map((row) => row[name] ?? null) }));
    await writer.write({ columnData, rowGroupSize: ROWS_A_GROUP });
  }
  await writer.finish();
}

export function exportRow(code: string, name: string, kcalPer100: number, more: ExportRow = {}): ExportRow {
  return {
    code,
    countries_tags: ['en:france'],
    last_modified_t: BigInt(Date.parse(`${EXPORTED_ON}T12:00Z`) / 1000),
    product_name: [{ lang: 'main', text: name }],
    nutriments: [{ name: 'energy-kcal', '100g': kcalPer100 }],
    ...more,
  };
}

export function heardBy(lines: string[] = []): Reporter {
  return { say: (line: string) => void lines.push(line), stage: () => () => undefined };
}

/** Builds `out` from these rows, for France unless told otherwise. */
export async function buildFiles(
  out: string,
  rows: readonly ExportRow[],
  order: Partial<Order> = {},
): Promise<SiteIndex> {
  const scratch = mkdtempSync(join(tmpdir(), 'snackscan-export-'));
  try {
    const from = join(scratch, 'food.parquet');
    await writeExport(from, rows.length, (place) => rows[place] as ExportRow);
    return await buildProducts({ countries: ['france'], top: 100_000, from, out, ...order }, heardBy());
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

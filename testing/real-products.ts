// The services' real vocabulary and records, and the way through the real adapters for each.
import { readdirSync } from 'node:fs';
import { openFoodFacts } from '../src/adapters/calories/open-food-facts';
import { usda } from '../src/adapters/calories/usda';
import { type Barcode, checkDigit, fromUpcE, toBarcode } from '../src/domain/barcode';
import { productOf } from '../src/domain/lookup';
import type { Product } from '../src/domain/product';
import { success } from '../src/domain/result';
import { DEFAULT_SETTINGS } from '../src/domain/settings';
import type { Network } from '../src/ports/network';
import { foundReply, live, nthBarcode } from './samples';
import { readShared, sharedPath } from './shared-data';

export interface Term {
  readonly id: string;
  /** As a reply gives it: the term itself, and all above it. */
  readonly tags: readonly string[];
  /** What the service gives to any of those tags. */
  readonly allergens: readonly string[];
  readonly products: number;
}

export type RealRecord = Record<string, unknown> & { readonly code: string };
export type UsdaRow = Record<string, unknown> & { readonly gtinUpc: string };

const linesOf = (path: string): string[] => readShared(`products/${path}`).trim().split(/\r?\n/);

/** The commonest first. */
export function vocabulary(name: 'categories' | 'ingredients'): Term[] {
  const [header = [], ...rows] = linesOf(`vocabulary/${name}.tsv`).map((line) => line.split('\t'));
  const byId = new Map(rows.map((row) => [row[0] ?? '', row]));
  const cell = (id: string, column: string): string[] => byId.get(id)?.[header.indexOf(column)]?.match(/[^,]+/g) ?? [];
  const terms = [...byId.keys()].map((id) => {
    const tags = new Set([id]);
    for (const tag of tags) for (const parent of cell(tag, 'parents')) tags.add(parent);
    const allergens = new Set([...tags].flatMap((tag) => cell(tag, 'allergens')));
    return { id, tags: [...tags], allergens: [...allergens], products: Number(cell(id, 'products')[0] ?? 0) };
  });
  return terms.sort((one, other) => other.products - one.products);
}

export function realRecords(): RealRecord[] {
  const filesIn = (folder: string): string[] =>
    readdirSync(sharedPath(`products/${folder}`)).map((file) => readShared(`products/${folder}/${file}`));
  const replies = filesIn('open-food-facts').map((text) => JSON.parse(text));
  const rows = [...linesOf('export-rows.jsonl'), ...filesIn('misleading'), ...linesOf('many-records.jsonl')];
  return [
    ...replies.filter((reply) => reply.product).map(({ code, product }) => ({ code, ...product })),
    ...rows.map((text) => JSON.parse(text)),
  ];
}

export function usdaRows(): UsdaRow[] {
  return linesOf('usda/many-rows.jsonl').map((line) => JSON.parse(line));
}

function answering(reply: object): Network {
  return { get: async () => success({ status: 200, body: JSON.stringify(reply) }), onReconnect: () => () => undefined };
}

export async function throughOpenFoodFacts(record: Record<string, unknown>): Promise<Product> {
  const source = openFoodFacts(answering(foundReply(record)), { language: 'en', appVersion: '1' });
  return productOf(
    await source.lookUp(toBarcode(String(record.code).padStart(14, '0')) ?? nthBarcode(0), live()),
  ) as Product;
}

/** The code on the pack, where USDA has left out its leading zeros or its check digit. */
export function printedCode({ gtinUpc }: UsdaRow): Barcode | undefined {
  const digits = gtinUpc.replace(/\D/g, '');
  if (digits.length < 7) return undefined;
  if (digits.length <= 8) return fromUpcE(digits.padStart(8, '0')) ?? toBarcode(digits.padStart(8, '0'));
  const asItStands = digits.length === 10 ? undefined : toBarcode(digits.padStart(14, '0'));
  return asItStands ?? toBarcode(`${digits}${checkDigit(digits)}`.padStart(14, '0'));
}

/** Undefined when a scan of the pack would not find the row. */
export async function throughUsda(row: UsdaRow): Promise<Product | undefined> {
  const code = printedCode(row);
  const source = usda(answering({ foods: [row] }), { read: async () => DEFAULT_SETTINGS } as Parameters<
    typeof usda
  >[1]);
  return code && productOf(await source.lookUp(code, live()));
}

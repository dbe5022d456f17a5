// The shapes of what is stored. The services share them, because a backup covers them all in one transaction.
import * as v from 'valibot';
import { type Barcode, toBarcode } from '../domain/barcode';
import { type Day, toDay } from '../domain/day';
import type { DiaryEntry } from '../domain/diary/diary-entry';
import { DAY_NUTRIENTS } from '../domain/diary/goals';
import { ENERGY_UNITS, type Kilocalories, type Kilojoules } from '../domain/energy';
import { isServicePicture, MACRONUTRIENTS, NUTRI_SCORES, type Product, WITHHELD_REASONS } from '../domain/product';
import { fromRecords, KEYS, MAX_NAME, type Readable, type Scan, type Schema } from '../domain/records';
import type { DeviceSettings, PersonalSettings } from '../domain/settings';
import { withSizesRechecked } from '../domain/sizes';
import type { Change, Records } from '../ports/storage';

/** One record an entry, so two tabs never write the same key, and a day is a range of keys. */
export function diaryKey(entry: DiaryEntry): string {
  return `${KEYS.diary}${entry.day}/${entry.id}`;
}

/** A key ends in the record's id. The rest of it changes when an entry moves to another day. */
export function idIn(key: string): string {
  return key.slice(key.lastIndexOf('/') + 1);
}

/** Removes these entries from the diary's records, on whatever days they now are. */
export function removalOf(entries: readonly DiaryEntry[]): (records: Records) => Change[] {
  const ids = new Set(entries.map(({ id }) => id));
  return (records: Records) => [...records.keys()].filter((key) => ids.has(idIn(key))).map((key) => [key, undefined]);
}

export const BACKED_UP = [KEYS.diary, KEYS.own, KEYS.settings];

const amount = v.pipe(v.number(), v.finite(), v.minValue(0));
const time = v.pipe(amount, v.maxValue(8.64e15));
const name = v.pipe(v.string(), v.maxLength(MAX_NAME));
const tags = v.array(name);
const kilocalories = v.pipe(
  amount,
  v.transform((value) => value as Kilocalories),
);
const barcode = v.custom<Barcode>((value) => typeof value === 'string' && toBarcode(value) === value, 'Not a barcode');
const day = v.custom<Day>(
  (value) => typeof value === 'string' && toDay(value) !== undefined,
  'Not a day like 2026-12-31',
);
const macronutrients = v.entriesFromList(MACRONUTRIENTS, v.optional(amount));

const nutrients = v.object({
  ...macronutrients,
  allulose: v.optional(amount),
  energy: v.optional(kilocalories),
  labelKilojoules: v.optional(
    v.pipe(
      amount,
      v.transform((value) => value as Kilojoules),
    ),
  ),
});

const pieces = v.optional(v.object({ count: v.pipe(amount, v.gtValue(0)), name }));
const withheldReason = v.optional(v.picklist(WITHHELD_REASONS));

const product: Schema<Product> = v.object({
  barcode,
  source: name,
  detailsSource: v.optional(name),
  filedAs: v.optional(name),
  name: v.optional(name),
  brand: v.optional(name),
  pictureUrl: v.optional(v.custom<string>(isServicePicture, 'Not a picture at Open Food Facts')),
  unit: v.picklist(['g', 'ml']),
  per100: v.optional(nutrients),
  perServing: v.optional(nutrients),
  servingSize: v.optional(amount),
  servingPieces: pieces,
  packSize: v.optional(amount),
  withheld: v.optional(v.object({ serving: withheldReason, pack: withheldReason })),
  unitInDoubt: v.optional(v.boolean()),
  dry: v.optional(v.boolean()),
  acidic: v.optional(v.boolean()),
  energyFlagged: v.optional(v.boolean()),
  prepared: v.optional(v.boolean()),
  approximate: v.optional(v.boolean()),
  alcohol: v.optional(v.union([amount, v.literal('unknown')])),
  nutriScore: v.optional(v.picklist(NUTRI_SCORES)),
  nova: v.optional(amount),
  allergens: v.optional(tags),
  traces: v.optional(tags),
  ingredients: v.optional(tags),
  usualAllergens: v.optional(v.array(v.object({ allergen: name, category: name }))),
});

export const diaryEntrySchema: Schema<DiaryEntry> = v.object({
  id: v.pipe(v.string(), v.regex(/^[\w-]{1,64}$/, 'Not an id of up to 64 letters, digits and hyphens')),
  day,
  loggedAt: time,
  updatedAt: time,
  name,
  barcode: v.optional(barcode),
  food: v.optional(name),
  amount,
  measure: v.picklist(['serving', 'pack', 'g', 'ml', 'kcal']),
  servingPieces: pieces,
  each: v.object({ ...macronutrients, energy: kilocalories }),
  prepared: v.optional(v.boolean()),
  doubtful: v.optional(v.boolean()),
});

export interface DatedProduct {
  readonly product: Product;
  readonly updatedAt: number;
}

export const datedProductSchema: Schema<DatedProduct> = v.object({ product, updatedAt: time });

/** Raised whenever a service's record would be mapped differently, so that cached products are fetched again. */
export const MAPPING_RULES = 3;

export interface CachedProduct extends DatedProduct {
  readonly language: string;
  /** One of the sources could not be asked, so this copy is never fresh. */
  readonly isPartial?: boolean;
  readonly rules?: number;
  /** Set for a copy from the product files. */
  readonly exportedOn?: Day;
}

export const cachedProductSchema: Schema<CachedProduct> = v.pipe(
  v.object({
    isPartial: v.optional(v.boolean()),
    product,
    updatedAt: time,
    language: name,
    rules: v.optional(amount),
    exportedOn: v.optional(day),
  }),
  v.transform((copy) => (copy.rules ? copy : { ...copy, product: withSizesRechecked(copy.product) })),
);

export const cacheOrderSchema: Schema<readonly Barcode[]> = v.array(barcode);

export type DatedSettings = PersonalSettings & { readonly updatedAt: number };

const goal = v.object({
  budget: v.optional(amount),
  pastBudgets: v.optional(v.array(v.object({ until: day, budget: v.optional(amount) }))),
});

export const settingsSchema: Schema<DatedSettings> = v.object({
  energyUnit: v.picklist(ENERGY_UNITS),
  budget: v.optional(kilocalories),
  pastBudgets: v.optional(v.array(v.object({ until: day, budget: v.optional(kilocalories) }))),
  allergens: tags,
  goals: v.optional(v.object(v.entriesFromList(DAY_NUTRIENTS, v.optional(goal)))),
  updatedAt: time,
});

export const deviceSchema: Schema<DeviceSettings> = v.object({
  language: v.optional(name),
  usdaKey: v.optional(name),
  lastBackupAt: v.optional(time),
  recentFoods: v.optional(v.array(v.object({ id: name, openedAt: time }))),
});

export const historySchema: Schema<readonly Scan[]> = v.array(
  v.object({ barcode, scannedAt: time, name: v.optional(name), waiting: v.boolean() }),
);

/** By day, and within a day in the order of logging. */
export function entriesIn(records: ReadonlyMap<string, unknown>): Readable<DiaryEntry> {
  const { items, unreadable } = fromRecords(diaryEntrySchema, records);
  const byDay = (one: DiaryEntry, other: DiaryEntry): number =>
    Number(one.day > other.day) - Number(one.day < other.day);
  return { items: items.toSorted((one, other) => byDay(one, other) || one.loggedAt - other.loggedAt), unreadable };
}

/** An edit must outrank the copy in an older backup, even if the clock has been put back since. */
export function laterThan(updatedAt: number, now: number): number {
  return Math.max(now, updatedAt + 1);
}

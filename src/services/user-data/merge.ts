import type { Day } from '../../domain/day';
import { type Budgets, withBudget } from '../../domain/diary/budget';
import { DAY_NUTRIENTS } from '../../domain/diary/goals';
import { OWN_SOURCE } from '../../domain/product';
import { fromRecord, isFromNewerVersion, KEYS, type Schema, toRecord } from '../../domain/records';
import type { ImportCounts, MergeCounts } from '../../ports/services/user-data';
import type { Change, Records } from '../../ports/storage';
import {
  type DatedSettings,
  datedProductSchema,
  diaryEntrySchema,
  diaryKey,
  idIn,
  settingsSchema,
} from '../record-shapes';
import type { Backup } from './backup-file';

interface Dated {
  readonly updatedAt: number;
}

function mergeById<Item extends Dated>(
  records: Records,
  kind: { prefix: string; schema: Schema<Item>; keyOf: (item: Item) => string },
  incoming: readonly Item[],
  takeDiffering: boolean,
): { counts: MergeCounts; changes: Change[] } {
  const storedKeys = new Map(
    [...records.keys()].filter((key) => key.startsWith(kind.prefix)).map((key) => [idIn(key), key]),
  );
  // Of two copies in one file, the newer counts.
  const newest = new Map(
    incoming.toSorted((one, other) => one.updatedAt - other.updatedAt).map((item) => [idIn(kind.keyOf(item)), item]),
  );
  const counts = { added: 0, updated: 0, kept: 0, differing: 0 };
  const changes: Change[] = [];
  for (const [id, item] of newest) {
    const storedKey = storedKeys.get(id);
    const stored = storedKey === undefined ? undefined : fromRecord(kind.schema, records.get(storedKey));
    // Both have been through the schema, which puts their fields in one order.
    const differs = stored?.updatedAt === item.updatedAt && JSON.stringify(stored) !== JSON.stringify(item);
    const isCurrent =
      isFromNewerVersion(records.get(storedKey ?? '')) || (stored && stored.updatedAt >= item.updatedAt);
    if (differs ? !takeDiffering : isCurrent) {
      counts[differs ? 'differing' : 'kept']++;
      continue;
    }
    counts[storedKey ? 'updated' : 'added']++;
    if (storedKey) changes.push([storedKey, undefined]);
    changes.push([kind.keyOf(item), toRecord(item)]);
  }
  return { counts, changes };
}

/** Past days keep the budgets that they had here, or else those in the file. */
function mergedBudgets<Amount>(
  here: Budgets<Amount> | undefined,
  inFile: Budgets<Amount> | undefined,
  current: Amount | undefined,
  today: Day,
): Budgets<Amount> {
  const history = here?.budget === undefined && !here?.pastBudgets ? inFile : here;
  return withBudget(history ?? {}, current, today);
}

/** An import removes nothing: not a budget or a goal, and above all not an allergen. */
function mergeSettings(record: unknown, incoming: DatedSettings | undefined, today: Day): Change[] {
  if (!incoming || isFromNewerVersion(record)) return [];
  const stored = fromRecord(settingsSchema, record);
  // A backup is the way to mend a corrupt record, but what could not be read is still kept.
  const setAside: Change[] = record && !stored ? [[`${KEYS.setAside}${KEYS.settings}/imported`, record]] : [];
  const [older, newer] = stored && stored.updatedAt >= incoming.updatedAt ? [incoming, stored] : [stored, incoming];
  const allergens = [...new Set([...(stored?.allergens ?? []), ...incoming.allergens])];
  const budgets = mergedBudgets(stored, incoming, newer.budget ?? older?.budget, today);
  const goals = DAY_NUTRIENTS.flatMap((nutrient) => {
    const [here, inFile, newest, oldest] = [stored, incoming, newer, older].map((one) => one?.goals?.[nutrient]);
    return here || inFile ? [[nutrient, mergedBudgets(here, inFile, newest?.budget ?? oldest?.budget, today)]] : [];
  });
  const merged: DatedSettings = {
    ...newer,
    ...budgets,
    allergens,
    ...(goals.length > 0 && { goals: Object.fromEntries(goals) }),
  };
  const isSame =
    stored?.energyUnit === merged.energyUnit &&
    stored.budget === merged.budget &&
    DAY_NUTRIENTS.every((nutrient) => stored.goals?.[nutrient]?.budget === merged.goals?.[nutrient]?.budget) &&
    allergens.every((tag) => stored.allergens.includes(tag));
  return isSame ? [] : [...setAside, [KEYS.settings, toRecord(merged)]];
}

/** Adds what is new and takes the newer of two copies, so a second import of the same file changes nothing. */
export function merge(
  records: Records,
  backup: Backup,
  today: Day,
  takeDiffering: boolean = false,
): { counts: ImportCounts; changes: Change[] } {
  const diary = mergeById(
    records,
    { prefix: KEYS.diary, schema: diaryEntrySchema, keyOf: diaryKey },
    backup.diary,
    takeDiffering,
  );
  const own = mergeById(
    records,
    { prefix: KEYS.own, schema: datedProductSchema, keyOf: ({ product }) => KEYS.own + product.barcode },
    backup.ownProducts.map((item) => ({ ...item, product: { ...item.product, source: OWN_SOURCE } })),
    takeDiffering,
  );
  const settings = mergeSettings(records.get(KEYS.settings), backup.settings, today);
  return {
    counts: { diary: diary.counts, ownProducts: own.counts, changesSettings: settings.length > 0 },
    changes: [...diary.changes, ...own.changes, ...settings],
  };
}

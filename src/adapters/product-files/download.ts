// Brings a country onto the device, a block at a time. It answers only once all of it is there.
import { failure, type Result, success } from '../../domain/result';
import type { CountryProblem } from '../../ports/product-files';
import { type Change, exactly, type Progress, type Storage, type Stored } from '../../ports/storage';
import { unpack } from './blocks';
import { type Device, editionPrefix, type Holding, holdingChange, holdingIn, holdingKey } from './device';
import type { Edition } from './format';
import { nameIndexWriter, pageName } from './name-index';
import type { Site } from './site';
import type { Table } from './table';

const AT_ONCE = 4;

interface Job {
  readonly site: Site;
  readonly device: Device;
  readonly storage: Storage;
  readonly signal: AbortSignal;
  readonly onProgress: Progress;
}

type Outcome<Value = void> = Result<Value, CountryProblem>;

function outcomeOf(stored: Stored): Outcome {
  return stored.ok ? stored : failure(stored.problem === 'full' ? 'disk-full' : 'no-storage');
}

/** Changes a country's record, and in the same transaction drops the files of each edition that it no longer names. */
async function hold({ storage, device }: Job, id: string, change: (before: Holding) => Holding): Promise<Outcome> {
  const editionsIn = ({ whole, partial }: Holding): Edition[] => [whole ?? [], partial ?? []].flat();
  const before = (await device.holdings()).find((holding) => editionsIn(holding)[0]?.id === id) ?? {};
  const staying = editionsIn(change(before)).map(editionPrefix);
  const leaving = editionsIn(before)
    .map(editionPrefix)
    .filter((prefix) => !staying.includes(prefix));
  const stored = await storage.update([exactly(holdingKey(id)), ...leaving], (records) => {
    const after = change(holdingIn(records, id));
    const isKept = (key: string): boolean => editionsIn(after).some((one) => key.startsWith(editionPrefix(one)));
    const dropped = [...records.keys()].filter((key) => !isKept(key)).map((key): Change => [key, undefined]);
    return [...dropped, holdingChange(id, after)];
  });
  return outcomeOf(stored);
}

/** Another tab may have removed the country meanwhile, or moved on to another edition. */
async function keep({ storage }: Job, edition: Edition, name: string, value: unknown): Promise<Outcome> {
  let isWanted = false;
  const stored = await storage.update([exactly(holdingKey(edition.id))], (records) => {
    const { whole, partial } = holdingIn(records, edition.id);
    isWanted = [whole?.list, partial?.list].includes(edition.list);
    return isWanted ? [[editionPrefix(edition) + name, value]] : [];
  });
  return stored.ok && !isWanted ? failure('cancelled') : outcomeOf(stored);
}

async function obtain(job: Job, edition: Edition, name: string): Promise<Outcome<Table>> {
  const kept = await unpack(name, await job.device.read(edition, name));
  if (job.signal.aborted) return failure('cancelled');
  if (kept) return success(kept);
  // The browser's own cache would hold a second copy, which Settings could not remove.
  const fetched = await job.site.fetchFile(name, 'no-store');
  if (job.signal.aborted) return failure('cancelled');
  if (!fetched.ok) return failure(fetched.problem === 'missing' ? 'damaged' : 'broke-off');
  const table = await unpack(name, fetched.value);
  if (!table) return failure('damaged');
  const stored = await keep(job, edition, name, fetched.value);
  return stored.ok ? success(table) : stored;
}

async function obtainAll(job: Job, edition: Edition): Promise<Outcome> {
  const list = await obtain(job, edition, edition.list);
  if (!list.ok) return list;
  const files = list.value.column('file').map(String);
  const waiting = files.values();
  const names = nameIndexWriter();
  let outcome: Outcome = success(undefined);
  let done = 0;

  async function work(): Promise<void> {
    for (const file of waiting) {
      const block = await obtain(job, edition, file);
      if (!outcome.ok) return;
      if (!block.ok) outcome = block;
      else {
        names.add(block.value);
        job.onProgress(++done / (files.length + 1));
      }
      if (!outcome.ok) return;
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));

  let place = 0;
  for (const page of outcome.ok ? names.pages() : []) {
    outcome = await keep(job, edition, pageName(place++), page);
    if (!outcome.ok) break;
  }
  return outcome;
}

async function downloadEdition(job: Job, edition: Edition): Promise<Outcome> {
  if (job.signal.aborted) return failure('cancelled');
  const begun = await hold(job, edition.id, ({ whole }) => ({ whole, partial: edition }));
  const obtained = begun.ok ? await obtainAll(job, edition) : begun;
  if (!obtained.ok) return obtained;
  return hold(job, edition.id, (before) => (before.partial?.list === edition.list ? { whole: edition } : before));
}

export async function downloadCountry(id: string, job: Job): Promise<Outcome> {
  let outcome: Outcome = failure('broke-off');
  let tried: string | undefined;
  // A file that is missing may mean a deploy, and then the site's index names another edition.
  do {
    const edition = (await job.site.fetchIndex())?.countries.find((country) => country.id === id);
    if (!edition || edition.list === tried) break;
    tried = edition.list;
    outcome = await downloadEdition(job, edition);
  } while (!outcome.ok && outcome.problem === 'damaged');

  // What has arrived is kept for the next try, unless it takes the room that the diary needs.
  if (!outcome.ok && outcome.problem === 'disk-full')
    await hold(job, id, ({ whole, partial }) => (whole?.list === partial?.list ? { whole, partial } : { whole }));
  return outcome;
}

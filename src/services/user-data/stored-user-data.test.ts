import { describe, expect, test } from 'vitest';
import backup from '../../../testing/fixtures/backup-v1.json';
import storedData from '../../../testing/fixtures/stored-data-v1.json';
import { unwrap } from '../../../testing/samples';
import { manualClock } from '../../fakes/manual-clock';
import { memoryStorage } from '../../fakes/memory-storage';
import { storedUserData } from './stored-user-data';

async function setUp(records = {}) {
  const storage = memoryStorage();
  await storage.update([], () => Object.entries(records));
  const userData = storedUserData(storage, manualClock());
  async function importFile(contents) {
    const preview = unwrap(await userData.previewImport(new Blob([contents])));
    unwrap(await preview.commit());
    return preview;
  }
  const exported = async () => JSON.parse(unwrap(await userData.exportBackup()).json);
  return { userData, importFile, exported, everything: async () => unwrap(await storage.read('')) };
}

const text = JSON.stringify(backup, null, 2);
const changed = (fields) => JSON.stringify({ ...backup, ...fields });

test('stored data of format 1 exports as the backup of format 1: every day, and no USDA key', async () => {
  expect(await (await setUp(storedData)).exported()).toEqual(backup);
});

test.each([
  ['as written', text],
  ['with a byte-order mark and CRLF', `\uFEFF${text.replaceAll('\n', '\r\n')}\r\n`],
  ['as UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['as big-endian UTF-16 with no mark', Buffer.from(text, 'utf16le').swap16()],
  ['as Windows-1252', Buffer.from(text, 'latin1')],
])('a backup %s comes back whole', async (how, contents) => {
  const { importFile, exported } = await setUp();
  expect(await importFile(contents)).toMatchObject({
    diary: { added: 2 },
    ownProducts: { added: 1 },
    changesSettings: true,
    isEncodingGuessed: how === 'as Windows-1252',
  });
  expect(await exported()).toEqual(backup);
});

test('a stray byte costs one character, and the preview says so', async () => {
  const { importFile, exported } = await setUp();
  const bytes = Buffer.from(text);
  bytes[bytes.indexOf('Lemonade')] = 0xe9;
  expect(await importFile(bytes)).toMatchObject({ lostCharacters: 1, isEncodingGuessed: false });
  expect((await exported()).diary.map(({ name }) => name)).toEqual(['Crème brûlée', 'Cloudy \ufffdemonade']);
});

describe('merging', () => {
  const [first, second] = backup.diary;

  test.each([
    ['the same backup', text],
    ['an empty backup', changed({ diary: [], ownProducts: [], settings: undefined })],
    [
      'an older backup',
      changed({
        diary: [{ ...second, day: '2026-01-01', amount: 9, updatedAt: 1 }],
        settings: { energyUnit: 'kJ', allergens: [], updatedAt: 1 },
      }),
    ],
  ])('%s changes nothing', async (_, contents) => {
    const { importFile, everything } = await setUp(storedData);
    const before = await everything();
    expect(await importFile(contents)).toMatchObject({ diary: { added: 0, updated: 0 }, changesSettings: false });
    expect(await everything()).toEqual(before);
  });

  test('a newer copy replaces the entry, even on another day', async () => {
    const { importFile, exported } = await setUp(storedData);
    const moved = { ...second, day: '2026-01-20', updatedAt: second.updatedAt + 1 };
    await importFile(changed({ diary: [moved, second] }));
    expect((await exported()).diary).toEqual([first, moved]);
  });

  test('newer settings remove neither an allergen nor the budget', async () => {
    const { importFile, exported } = await setUp(storedData);
    await importFile(changed({ settings: { energyUnit: 'kJ', allergens: ['en:milk'], updatedAt: 2e12 } }));
    expect((await exported()).settings).toMatchObject({
      energyUnit: 'kJ',
      budget: 400,
      allergens: ['en:peanuts', 'en:milk'],
    });
  });

  test('records of a newer format are left as they are', async () => {
    const newer = Object.fromEntries(Object.keys(storedData).map((key) => [key, { version: 2, data: 'reshaped' }]));
    const { importFile, everything } = await setUp(newer);
    await importFile(text);
    expect(Object.fromEntries(await everything())).toEqual(newer);
  });

  test('a figure that was corrected by hand is said to differ, and is taken only when asked for', async () => {
    const { userData, exported } = await setUp(storedData);
    const corrected = { ...first, amount: 205 };
    const preview = unwrap(await userData.previewImport(new Blob([changed({ diary: [corrected, second] })])));
    expect(preview.diary).toEqual({ added: 0, updated: 0, kept: 1, differing: 1 });
    await preview.commit();
    expect((await exported()).diary).toEqual([first, second]);
    const imported = unwrap(await preview.commit({ takeDiffering: true }));
    expect((await exported()).diary).toEqual([corrected, second]);
    unwrap(await imported.undo());
    expect(await exported()).toEqual(backup);
  });

  test('a preview alone changes nothing', async () => {
    const { userData, everything } = await setUp();
    unwrap(await userData.previewImport(new Blob([text])));
    expect((await everything()).size).toBe(0);
  });
});

test.each([
  ['empty', new Blob([' \n']), { kind: 'empty' }],
  ['cut short', new Blob([text.slice(0, -20)]), { kind: 'not-json' }],
  ['other JSON', new Blob(['{"diary":[]}']), { kind: 'not-a-backup' }],
  ['newer', new Blob([changed({ version: 2, diary: 'reshaped' })]), { kind: 'newer', version: 2 }],
  [
    'wrong in one entry',
    new Blob([text.replace('2026-01-14', '2026-02-30')]),
    { kind: 'invalid', detail: expect.stringContaining('diary, record 1, day') },
  ],
  ['too large', { size: 100_000_001 }, { kind: 'too-large' }],
])('a file that is %s is refused with the cause', async (_, file, problem) => {
  expect(await (await setUp()).userData.previewImport(file)).toMatchObject({ ok: false, problem });
});

test('a corrupt record is reported by the export, which holds the rest', async () => {
  const { userData } = await setUp({ ...storedData, 'diary/2026-01-15/bad': 'junk' });
  const { json, unreadable } = unwrap(await userData.exportBackup());
  expect([JSON.parse(json).diary, unreadable]).toEqual([backup.diary, 1]);
});

test('an import counts what it changed, not what its preview foresaw', async () => {
  const { userData } = await setUp(storedData);
  const preview = unwrap(await userData.previewImport(new Blob([text])));
  await userData.deleteEverything();
  expect(preview.diary.added).toBe(0);
  expect(unwrap(await preview.commit()).diary.added).toBe(backup.diary.length);
});

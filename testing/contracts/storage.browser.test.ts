import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { indexedDbStorage } from '../../src/adapters/storage/indexed-db-storage';
import { memoryStorage } from '../../src/fakes/memory-storage';
import { exactly, put } from '../../src/ports/storage';
import { unwrap } from '../samples';

function database(name = crypto.randomUUID()) {
  const storage = indexedDbStorage(name);
  onTestFinished(storage.dispose);
  return storage;
}

const entries = async (storage, ...ranges) => [...unwrap(await storage.read(...ranges))];
const increment = (storage) => storage.update(['count'], (records) => [['count', (records.get('count') ?? 0) + 1]]);

describe.each([
  ['indexedDbStorage', () => database()],
  ['memoryStorage', memoryStorage],
])('Storage contract: %s', (_, create) => {
  test('reads by prefix, by bounds and by key, in the order of the keys', async () => {
    const storage = create();
    unwrap(
      await storage.update([], () => [
        ['b/2', 2],
        ['c', 3],
        ['b/1', 1],
        ['b/10', 10],
      ]),
    );
    expect(await entries(storage, 'b/')).toEqual([
      ['b/1', 1],
      ['b/10', 10],
      ['b/2', 2],
    ]);
    expect(await entries(storage, ['b/2', 'c'])).toEqual([
      ['b/2', 2],
      ['c', 3],
    ]);
    expect(await entries(storage, exactly('b/1'), 'missing')).toEqual([['b/1', 1]]);
  });

  test('keeps a copy of a value, until it is removed', async () => {
    const storage = create();
    const value = { list: [1] };
    await put(storage, 'a', value);
    value.list.push(2);
    expect(await entries(storage, 'a')).toEqual([['a', { list: [1] }]]);
    await put(storage, 'a', undefined);
    expect(await entries(storage, 'a')).toEqual([]);
  });

  test('makes all of an update or none of it', async () => {
    const storage = create();
    const unstorable = () => 'a function';
    expect(
      await storage.update([], () => [
        ['a', 1],
        ['b', unstorable],
      ]),
    ).toEqual({ ok: false, problem: 'failed' });
    expect(await entries(storage, '')).toEqual([]);
  });

  test('lets no writer in between the reading and the writing', async () => {
    const storage = create();
    await Promise.all(Array.from({ length: 20 }, () => increment(storage)));
    expect(await entries(storage, 'count')).toEqual([['count', 20]]);
  });

  test('tells listeners of changes under their prefix, until they leave', async () => {
    const storage = create();
    let heard = 0;
    const leave = storage.onChange('a/', () => heard++);
    await put(storage, 'a/1', 1);
    await put(storage, 'b/1', 1);
    leave();
    await put(storage, 'a/2', 1);
    expect(heard).toBe(1);
  });
});

describe('indexedDbStorage alone', () => {
  function failing(target, method, errorName, times = Number.POSITIVE_INFINITY) {
    const real = target[method];
    let left = times;
    const spy = vi.spyOn(target, method).mockImplementation(function (...args) {
      if (left-- > 0) throw new DOMException('Staged', errorName);
      return real.apply(this, args);
    });
    onTestFinished(() => spy.mockRestore());
  }

  test('two connections lose no write, and hear each other', async () => {
    const name = crypto.randomUUID();
    const [one, other] = [database(name), database(name)];
    const heard = new Promise((resolve) => other.onChange('news', resolve));
    await Promise.all([one, other, one, other].map(increment));
    await put(one, 'news', 1);
    await heard;
    expect(await entries(other, '')).toEqual([
      ['count', 4],
      ['news', 1],
    ]);
  });

  test('a connection that has died is opened again', async () => {
    const storage = database();
    await increment(storage);
    failing(IDBDatabase.prototype, 'transaction', 'InvalidStateError', 1);
    unwrap(await increment(storage));
    expect(await entries(storage, 'count')).toEqual([['count', 2]]);
  });

  test.each([
    [IDBDatabase.prototype, 'transaction', 'InvalidStateError', 'failed'],
    [IDBFactory.prototype, 'open', 'SecurityError', 'blocked'],
    [IDBObjectStore.prototype, 'put', 'QuotaExceededError', 'full'],
  ])('a lasting fault is reported by its cause, case %#', async (target, method, errorName, problem) => {
    failing(target, method, errorName);
    expect(await increment(database())).toEqual({ ok: false, problem });
  });
});

import type { Barcode } from '../domain/barcode';
import { addDays } from '../domain/day';
import { listeners } from '../domain/listeners';
import { failure, type Result, success } from '../domain/result';
import { matchesWords } from '../domain/typed-text';
import { type Clock, wait } from '../ports/clock';
import { type Country, type CountryProblem, MOST_FOUND, type ProductFiles } from '../ports/product-files';
import { DEMO_COUNTRY, type DemoSnack } from './demo-snacks';

const ID = 'examplia';
const PRETENDED_BYTES = 4e6;
const STEPS = 5;
const STEP_MS = 100;

/** A site with one made-up country, exported a week ago. `table` has the commonest first. */
export function fakeProductFiles(clock: Clock, table: readonly DemoSnack[] = DEMO_COUNTRY): ProductFiles {
  const exportedOn = addDays(clock.today(), -7);
  const changes = listeners();
  let steps = 0;
  let running: { controller: AbortController; done: Promise<Result<void, CountryProblem>> } | undefined;

  async function pretend(signal: AbortSignal): Promise<Result<void, CountryProblem>> {
    while (steps < STEPS) {
      await wait(clock, STEP_MS, signal);
      if (signal.aborted) return failure('cancelled');
      if (++steps === STEPS) running = undefined;
      changes.emit();
    }
    return success(undefined);
  }

  function pause(): void {
    running?.controller.abort();
    running = undefined;
    changes.emit();
  }

  return {
    async find(barcode: Barcode): ReturnType<ProductFiles['find']> {
      const product = table.find((row) => row.barcode === barcode);
      return product && { product, exportedOn };
    },
    search: async (words: string) =>
      steps === STEPS && words.trim() !== ''
        ? table.filter(({ name, brand }) => matchesWords(`${name} ${brand}`, words)).slice(0, MOST_FOUND)
        : [],
    async countries(): Promise<Country[]> {
      const state = steps === STEPS ? 'ready' : steps > 0 ? 'partial' : 'absent';
      const progress = running && steps / STEPS;
      return [{ id: ID, bytes: PRETENDED_BYTES, products: table.length, exportedOn, state, progress }];
    },
    refresh: async () => changes.emit(),
    async download(id: string): Promise<Result<void, CountryProblem>> {
      if (id !== ID) return failure('broke-off');
      if (steps === STEPS) return success(undefined);
      const controller = new AbortController();
      running ??= { controller, done: pretend(controller.signal) };
      changes.emit();
      return running.done;
    },
    pause,
    async remove(): Promise<Result<void, never>> {
      steps = 0;
      pause();
      return success(undefined);
    },
    onChange: changes.add,
  };
}

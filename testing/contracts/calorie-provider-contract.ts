import { expect, test } from 'vitest';
import type { Barcode } from '../../src/domain/barcode';
import type { CalorieProvider } from '../../src/ports/calorie-provider';
import { live, nthBarcode } from '../samples';

/** What every calorie provider must do. `known` is a product that this one has. */
export function calorieProviderContract(
  create: () => CalorieProvider,
  known: { barcode: Barcode; kcalPer100: number },
): void {
  const found = {
    kind: 'found',
    product: { barcode: known.barcode, source: expect.any(String), per100: { energy: known.kcalPer100 } },
  };

  test('finds a product that it has, each time it is asked', async () => {
    const provider = create();
    expect(await provider.lookUp(known.barcode, live())).toMatchObject(found);
    expect(await provider.lookUp(known.barcode, live())).toMatchObject(found);
  });

  test('keeps apart two lookups at once, and says that it lacks a product', async () => {
    const provider = create();
    const answers = await Promise.all(
      [nthBarcode(404), known.barcode].map((barcode) => provider.lookUp(barcode, live())),
    );
    expect(answers).toMatchObject([{ kind: 'not-found' }, found]);
  });

  test('a cancelled lookup neither rejects, nor passes for a miss, nor spoils the next', async () => {
    const provider = create();
    expect(['found', 'unavailable']).toContain(
      (await provider.lookUp(known.barcode, { signal: AbortSignal.abort() })).kind,
    );
    expect(await provider.lookUp(known.barcode, live())).toMatchObject(found);
  });
}

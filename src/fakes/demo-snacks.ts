import type { Barcode } from '../domain/barcode';
import type { Kilocalories } from '../domain/energy';
import { DEMO_SOURCE, type Product } from '../domain/product';

export interface DemoSnack extends Product {
  readonly name: string;
}

/** All made up. GS1 keeps the prefix 952 for examples, so no real product has these codes. */
export const DEMO_SNACKS: readonly DemoSnack[] = [
  {
    barcode: '9520000481735' as Barcode,
    source: DEMO_SOURCE,
    name: 'Sea Salt Crisps',
    brand: 'Example Farm',
    unit: 'g',
    per100: {
      energy: 530 as Kilocalories,
      fat: 33,
      saturates: 2.8,
      carbohydrate: 50,
      sugars: 0.6,
      fibre: 4.2,
      protein: 6.1,
      salt: 1.3,
    },
    servingSize: 30,
    packSize: 150,
    nutriScore: 'd',
    nova: 3,
  },
  {
    barcode: '9524173650929' as Barcode,
    source: DEMO_SOURCE,
    name: 'Hazelnut Chocolate',
    brand: 'Sample & Daughters',
    unit: 'g',
    per100: {
      energy: 564 as Kilocalories,
      fat: 37,
      saturates: 17,
      carbohydrate: 47,
      sugars: 45,
      fibre: 3.4,
      protein: 8.9,
      salt: 0.2,
    },
    servingSize: 25,
    packSize: 175,
    nutriScore: 'e',
    nova: 4,
    allergens: ['en:milk', 'en:nuts', 'en:soybeans'],
    traces: ['en:peanuts'],
  },
  {
    barcode: '9528306147256' as Barcode,
    source: DEMO_SOURCE,
    name: 'Cloudy Lemonade',
    brand: 'Mock Springs',
    unit: 'ml',
    per100: { energy: 38 as Kilocalories, fat: 0, carbohydrate: 9.2, sugars: 9, protein: 0, salt: 0.01 },
    servingSize: 250,
    packSize: 500,
    nutriScore: 'e',
    nova: 4,
  },
  {
    barcode: '9526592038418' as Barcode,
    source: DEMO_SOURCE,
    name: 'Honey Oat Bar',
    brand: 'Stub Mills',
    unit: 'g',
    per100: {
      energy: 432 as Kilocalories,
      fat: 15,
      saturates: 2.1,
      carbohydrate: 62,
      sugars: 24,
      fibre: 7,
      protein: 8.6,
      salt: 0.5,
    },
    servingSize: 42,
    packSize: 210,
    nutriScore: 'c',
    nova: 3,
    allergens: ['en:gluten'],
  },
  {
    barcode: '95273815' as Barcode,
    source: DEMO_SOURCE,
    name: 'Roasted Almonds',
    brand: 'Example Farm',
    unit: 'g',
    per100: {
      energy: 612 as Kilocalories,
      fat: 53,
      saturates: 4.1,
      carbohydrate: 6.5,
      sugars: 4.4,
      fibre: 11,
      protein: 21,
      salt: 0.01,
    },
    servingSize: 28,
    packSize: 84,
    nutriScore: 'a',
    nova: 1,
    allergens: ['en:nuts'],
  },
];

type Figures = readonly [kcal: number, fat: number, carbohydrate: number, protein: number];

function shopSnack(code: string, name: string, brand: string, figures: Figures, more: Partial<Product>): DemoSnack {
  const [energy, fat, carbohydrate, protein] = figures;
  const per100 = { energy: energy as Kilocalories, fat, carbohydrate, protein };
  return { ...more, barcode: code as Barcode, source: DEMO_SOURCE, name, brand, unit: 'g', per100 };
}

/** What the made-up country's files hold, the commonest first. The camera shows one of them, the almonds. */
export const DEMO_COUNTRY: readonly DemoSnack[] = [
  ...DEMO_SNACKS.slice(-1),
  shopSnack('9527000000010', 'Crème Brûlée', 'Sample & Daughters', [245, 17, 19, 4], {
    servingSize: 100,
    packSize: 200,
    allergens: ['en:milk', 'en:eggs'],
  }),
  shopSnack('9527000000027', 'Müsli Crunch', 'Stub Mills', [441, 16, 63, 9], {
    servingSize: 45,
    packSize: 450,
    allergens: ['en:gluten'],
  }),
  shopSnack('9527000000034', 'Jalapeño Crackers', 'Example Farm', [468, 19, 64, 9], {
    servingSize: 25,
    packSize: 175,
    allergens: ['en:gluten'],
  }),
  shopSnack('9527000000041', 'Açaí Fruit Bar', 'Mock Springs', [347, 3, 76, 2], { servingSize: 35, packSize: 140 }),
  shopSnack('9527000000058', 'Sesame Crackers', 'Stub Mills', [455, 18, 60, 11], {
    servingSize: 20,
    packSize: 160,
    allergens: ['en:gluten', 'en:sesame-seeds'],
  }),
];

/** All that the fake services can look up. */
export const DEMO_PRODUCTS: readonly DemoSnack[] = [...new Set([...DEMO_SNACKS, ...DEMO_COUNTRY])];

import { expect, test } from 'vitest';
import { alert, button, fakePorts, field, see, show } from '../../../testing/screens';
import FoodScreen from './food-screen';

test('a food shows its usual measure and 100 g, is credited, and is logged in another measure', async () => {
  const ports = fakePorts();
  await show(<FoodScreen {...ports} id="banana" logDay="2026-03-01" />);
  await see(/BananaTypical figures105 kcal per 1 medium \(118 g\)Amount.*89 kcal per 100 g.*USDA.*09040/);
  await field('Measure').selectOptions('small');
  await field('Amount').fill('2');
  await button(/^Log 180 kcal/).click();
  await see('Logged Banana');
  const { items } = (await ports.diary.between('2026-03-01', '2026-03-01')).value;
  expect(items).toMatchObject([{ name: 'Banana', food: 'banana', amount: 2, servingPieces: { name: 'small' } }]);
});

test('a watched allergen is warned of, whether it is in the food or only in some recipes', async () => {
  const ports = fakePorts();
  const settings = { ...ports.settings, allergens: ['en:milk', 'en:eggs', 'en:fish'] };
  await show(<FoodScreen {...ports} settings={settings} id="croissant" />);
  await see('Contains milk. May contain eggs.', alert());
  await see(/fish.*read the label/);
});

test.each(['zwiebli', 'constructor'])('there is no food called %s', async (id) => {
  await show(<FoodScreen {...fakePorts()} id={id} />);
  await see('There is no such food');
});

import { expect, test } from 'vitest';
import { FOOD_LANGUAGES, namesOf } from './food';
import { foodSearch } from './food-search';
import { plainFoods } from './plain-foods';

const foods = plainFoods();
const searches = Object.fromEntries(
  [...FOOD_LANGUAGES, 'nl'].map((language) => [language, foodSearch(foods, language)]),
);
const found = (language, query) => searches[language](query).map(({ id }) => id);

const FIRST = {
  en: 'banana=banana, BANANAS=banana, ban=banana, appl=apple, apples=apple, strawberry=strawberries, strawberri=strawberries, cherry=cherries, tomatoes=tomato, peaches=peach, grape=grapes, pea=peas, pears=pear, eggs=boiled-egg, boiled eggs=boiled-egg, milk=milk, bread=white-bread, cheese=cheddar, coffee=coffee, cookies=chocolate-chip-cookie, chocolate=milk-chocolate, orange=orange, juice apple=apple-juice, icecream=vanilla-ice-cream, 1 medium banana=banana, raw carrots=carrot, a slice of bread=white-bread, goats cheese=goats-cheese, creme caramel=creme-caramel, peanut=peanuts, Apfel=apple, olive=green-olives, radish=radishes, mangoes=mango, glass of wine=red-wine, potatoes=potato, date=dates',
  de: 'Äpfel=apple, aepfel=apple, Bananen=banana, Erdbeere=strawberries, Walnuss=walnuts, Haselnuesse=hazelnuts, Mandel=almonds, Ei=boiled-egg, Eier=boiled-egg, Eis=vanilla-ice-cream, kase=gouda, Kaese=gouda, weissbrot=white-bread, Möhren=carrot, Brezeln=soft-pretzel, Kekse=chocolate-chip-cookie, Orangen=orange, Pfirsiche=peach, Traube=grapes, Apfel Saft=apple-juice, banana=banana, Dattel=dates, Brote=white-bread, Kartoffeln=potato',
  es: 'platanos=banana, nuez=walnuts, limones=lemon, melocotones=peach, fresa=strawberries, pina=pineapple, huevos=boiled-egg, pan=white-bread, panes=white-bread, te=tea, datil=dates, yogures=yoghurt, zumo naranja=orange-juice, uva=grapes',
  fr: 'pommes=apple, pomme=apple, peche=peach, oeufs=boiled-egg, fraise=strawberries, gateaux=chocolate-cake, jus d’orange=orange-juice, jus orange=orange-juice, noix=walnuts, raisins=grapes, the=tea, pruneau=prunes, choux=cabbage, pommes de terre=potato',
  it: 'mele=apple, pesche=peach, fichi=fig, albicocche=apricot, uova=boiled-egg, fragola=strawberries, ciliegia=cherries, noce=walnuts, pomodori=tomato, caffe=espresso, pistacchio=pistachios, arance=orange, pere=pear, biscotti=chocolate-chip-cookie',
  pt: 'maca=apple, macas=apple, limões=lime, paes=white-bread, pao=white-bread, amendoins=peanuts, noz=walnuts, ovos=boiled-egg, morangos=strawberries, mamoes=papaya, agua=water, cafe=coffee, avelãs=hazelnuts, uvas=grapes',
  nl: 'apples=apple',
};

test.each(Object.entries(FIRST))('in %s, the ordinary food comes first', (language, cases) => {
  const firsts = cases
    .split(', ')
    .map((one) => one.split('=')[0])
    .map((query) => `${query}=${found(language, query)[0]}`);
  expect(firsts).toEqual(cases.split(', '));
});

test.each(FOOD_LANGUAGES)('in %s, each food is first for its own name', (language) => {
  const lost = foods.filter((food) => found(language, namesOf(food, language)[0])[0] !== food.id);
  expect(lost.map(({ id }) => id)).toEqual([]);
});

test.each([
  ['en', 'strawberries', 'strawberries'],
  ['de', 'Bananen', 'banana'],
  ['it', 'albicocche', 'apricot'],
  ['es', 'melocotones', 'peach'],
  ['pt', 'limões', 'lime'],
])('in %s, the food stays listed while %s is typed', (language, word, id) => {
  const lostAt = [...word]
    .map((_, place) => word.slice(0, place + 1))
    .filter((typed) => !found(language, typed).includes(id));
  expect(lostAt).toEqual([]);
});

test('a word is found inside a longer one', () => {
  expect(found('de', 'saft')).toContain('apple-juice');
  expect(found('en', 'berry')).toContain('blueberries');
});

test.each(['', ' ', '?!', 'zzzz', 'banana zzzz', '__proto__', '.*'])('%j finds nothing', (query) => {
  expect(found('en', query)).toEqual([]);
});

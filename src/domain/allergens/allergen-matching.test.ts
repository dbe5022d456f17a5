import { describe, expect, it } from 'vitest';
import { hasShared, readShared } from '../../../testing/shared-data';
import { allergensInIngredient, allergensInIngredients, allergensInTag } from './allergen-matching';
import { ALLERGENS } from './allergens';
import { VOCABULARY } from './vocabulary';

const SULPHITES = 'en:sulphur-dioxide-and-sulphites';
const LANGUAGES = ['en', 'fr', 'de', 'es', 'it', 'pt', 'nl', 'pl', 'sv'];

const NAMES = {
  'en:celery': 'celeriac, céleri, Knollensellerie, apio, sedano, aipo, bleekselderij, selera, rotselleri',
  'en:crustaceans': 'prawns, écrevisses, Krebstiere, langostinos, gamberetti, camarão, garnalen, krewetki, räkor',
  'en:eggs': 'egg yolk, jaune d’œuf, Hühnereieiweiß, huevos, uova, ovos, scharreleieren, jaja, äggula',
  'en:fish': 'anchovies, cabillaud, Thunfisch, atún, acciughe, bacalhau, vis, łososia, strömming',
  'en:gluten': 'spelt, blé, Gerstenmalz, cebada, grano duro, centeio, tarwebloem, mąka pszenna, vetegluten',
  'en:lupin': 'lupin, farine de lupin, Süßlupinen, altramuces, lupini, tremoço, lupinemeel, łubinu, lupinmjöl',
  'en:milk': 'whey, crème fraîche, Süßmolkenpulver, queso, burro, manteiga, karnemelk, ser, skummjölkspulver',
  'en:molluscs': 'squid, huîtres, Tintenfisch, mejillones, vongole, amêijoas, inktvis, małże, blåmusslor',
  'en:mustard': 'mustard, moutarde, Senfsaat, mostaza, senape, mostarda, mosterdzaad, gorczycę, senapsfrö',
  'en:nuts': 'pecans, fruits à coque, Haselnüsse, almendras, nocciole, avelãs, walnoten, migdały, cashewnötter',
  'en:peanuts': 'groundnuts, cacahuètes, Erdnüsse, maní, arachidi, amendoim, pinda’s, orzeszki ziemne, jordnötter',
  'en:sesame-seeds': 'tahini, sésame, Sesamöl, ajonjolí, sesamo, gergelim, sesamzaad, sezamu, sesamfrön',
  'en:soybeans': 'tofu, soja, Sojalecithin, soya, soia, soja, sojabonen, lecytyna sojowa, sojasås',
  [SULPHITES]: 'E223, disulﬁte, Schwefeldioxid, sulfitos, solfiti, sulfitos, sulfiet, siarczyny, svaveldioxid',
};

const LOOK_ALIKES = `en:coconut, en:nutmeg, en:buckwheat, en:lettuce, en:cocoa-butter, en:shea-butter, en:coconut-milk,
  en:eggplant, en:butternut-squash, en:water-chestnut, en:lactic-acid, en:cream-of-tartar, en:calcium-sulphate,
  en:rice-flour, en:glutinous-rice, en:oyster-mushroom, en:maltodextrin, en:sulphite-ammonia-caramel, en:pine-nuts,
  en:none, en:e2200, en:cereal-bar, fr:laitue, fr:noix-de-coco, fr:noix de muscade, fr:blé noir, fr:bœuf,
  fr:beurre-de-cacao, fr:lait de noix de coco, fr:acide-lactique, fr:farine-de-riz, fr:boisson, fr:mais,
  de:Kokosnüsse, de:Muskatnuss, de:Buchweizenmehl, de:Kakaobutter, de:Kokosmilchpulver, de:Milchsäure,
  de:Erbseneiweiß, de:Erbsenfaser, de:Schweineschmalz, de:Erdmandeln, de:Reismehl, de:Teigmantel, de:Kraftbrühe,
  es:nuez moscada, es:trigo sarraceno, es:leche de coco, es:manteca de cacao, es:lechuga, es:café en grano,
  it:noce moscata, it:noce di cocco, it:grano saraceno, it:burro di cacao, it:lattuga, it:acido lattico,
  pt:noz-moscada, pt:trigo-sarraceno, pt:leite de coco, pt:manteiga de cacau, nl:kokosnoot, nl:nootmuskaat,
  nl:boekweit, nl:cacaoboter, nl:melkzuur, nl:kokosmelk, pl:orzech kokosowy, pl:gałka muszkatołowa,
  pl:masło kakaowe, pl:mleczko kokosowe, pl:kwas mlekowy, pl:ryboflawina, pl:siarczan wapnia, sv:rismjöl,
  sv:bovete, sv:kokosnöt, sv:muskotnöt, sv:kakaosmör, sv:kokosmjölk, sv:mjölksyra, sv:nötkött, sv:syra, fr:râpé, es:polvo, ja:乳化剤`;

const DENIALS = `en:gluten-free, en:no-milk, en:free from nuts, fr:sans gluten ni lait, de:glutenfrei, de:ohne Ei,
  es:sin gluten, it:senza glutine, pt:não contém glúten, nl:glutenvrij, pl:bezglutenowy, sv:glutenfri`;

function items(list: string) {
  return list.split(/,\s+/);
}

describe.each([
  ['a declared tag', allergensInTag],
  ['an ingredient', allergensInIngredient],
])('%s', (_, allergensIn) => {
  it.each(Object.entries(NAMES))('names %s in nine languages', (allergen, names) => {
    const tags = items(names).map((name, at) => `${LANGUAGES[at]}:${name}`);
    expect(tags.filter((tag) => allergensIn(tag).join() !== allergen)).toEqual([]);
  });

  it('raises no alarm for a look-alike', () => {
    expect(items(LOOK_ALIKES).filter((tag) => allergensIn(tag).length > 0)).toEqual([]);
  });

  it('raises no alarm for what is said to be absent', () => {
    expect(items(DENIALS).filter((tag) => allergensIn(tag).length > 0)).toEqual([]);
  });

  it.each([
    ['en:trigo', 'en:gluten'],
    ['en:oeuf', 'en:eggs'],
    ['fr:weizenmehl', 'en:gluten'],
    ['MOUTARDE', 'en:mustard'],
    ['de:Milch (mit Laktose)', 'en:milk'],
    ['de:Milcheiweiß', 'en:milk'],
    ['de:Soja-Eiweiß', 'en:soybeans'],
    ['de:Gerstenmalzextrakt', 'en:gluten'],
    ['en:lactose-free-milk', 'en:milk'],
    ['en:eggs-free-range', 'en:eggs'],
    ['fr:poisson-frit', 'en:fish'],
    ['es:leche fría', 'en:milk'],
    ['de:Kakaomilch', 'en:milk'],
    ['en:peanut-butter', 'en:peanuts'],
    ['nl:pindakaas', 'en:peanuts'],
    ['en:almond-milk', 'en:nuts'],
    ["fr:lait d'avoine", 'en:gluten'],
    ['fr:noix de St. Jacques', 'en:molluscs'],
    ['fr:oeufs-de-lompe', 'en:fish'],
    ['en:gadus-morhua', 'en:fish'],
    ['fr:reblochon', 'en:milk'],
    ['sr:sira', 'en:milk'],
    ['ru:пшеничная мука', 'en:gluten'],
    ['ja:小麦粉', 'en:gluten'],
    ['ko:우유', 'en:milk'],
    ['en:coconut and cashews', 'en:nuts'],
    ['en:soy, milk', 'en:milk en:soybeans'],
    ['de:Soja Milcheiweiß', 'en:milk en:soybeans'],
    ['en:almond-milk-chocolate', 'en:milk en:nuts'],
    ['fr:oeuf-moutarde', 'en:eggs en:mustard'],
  ])('reads %s as %s', (tag, expected) => {
    expect(allergensIn(tag).toSorted().join(' ')).toBe(expected);
  });

  it.each(['', 'en:', ':', '0', 'constructor', '__proto__', '-'.repeat(100_000)])('finds nothing in junk %#', (tag) => {
    expect(allergensIn(tag)).toEqual([]);
  });
});

describe('a declared tag', () => {
  it('is known by each id that can be watched', () => {
    expect(Object.keys(VOCABULARY).toSorted()).toEqual(ALLERGENS.toSorted());
    for (const id of ALLERGENS) expect(allergensInTag(id)).toEqual([id]);
  });

  it.each([
    ['en:Shellfish', 'en:crustaceans en:molluscs'],
    ['en:wheat-soy-milk', 'en:gluten en:milk en:soybeans'],
    ['fr:gs1-t4078-am', 'en:milk'],
    ['gs1:T4078:SW', 'en:nuts'],
    ['fr:am', ''],
    ['fr:glutten', 'en:gluten'],
    ['fr:moutrade', 'en:mustard'],
    ['en:penuts', 'en:peanuts'],
    ['fr:farine', 'en:gluten'],
    ['en:ost', 'en:milk'],
    ['es:puede ser', ''],
  ])('reads %s as "%s"', (tag, expected) => {
    expect(allergensInTag(tag).toSorted().join(' ')).toBe(expected);
  });

  it.skipIf(!hasShared('products/raw-allergen-tags.tsv'))('is recognised in most of a real census', () => {
    const rows = readShared('products/raw-allergen-tags.tsv').trim().split('\n').slice(1);
    const recognised = rows.filter((row) => allergensInTag(row.split('\t')[0] ?? '').length > 0);
    // About one in six names no allergen, so there is a ceiling too.
    expect(recognised.length / rows.length).toBeGreaterThan(0.8);
    expect(recognised.length / rows.length).toBeLessThan(0.87);
  });
});

describe('a list of ingredients', () => {
  it.each([
    ['en:flour en:rice-flour en:cereal en:lecithin en:e322 es:ser de:korn en:bar', ''],
    ['en:nutmeg-nut en:nut', ''],
    ['en:salmon en:fish en:oily-fish en:salt', 'en:fish'],
    ['en:peanut en:nut', 'en:peanuts'],
    ['en:peanut en:nut en:hazelnut en:tree-nut', 'en:nuts en:peanuts'],
    ['en:nut en:sugar', 'en:nuts'],
    ['en:shrimp en:shellfish en:crustacean', 'en:crustaceans'],
    ['en:shellfish', 'en:crustaceans en:molluscs'],
    ['en:corn-semolina en:semolina', ''],
    ['en:semolina', 'en:gluten'],
    ['en:brown-rice-flour en:rice-flour en:wholemeal-flour en:cereal-flour en:flour', ''],
    ['en:wholemeal-flour en:cereal-flour en:flour en:corn-starch', 'en:gluten'],
    ['en:wholemeal-flour en:rice-flour en:cereal-flour en:flour', 'en:gluten'],
    ['en:flour en:garlic-powder', 'en:gluten'],
    ['en:corn-tortilla en:tortilla en:bread', ''],
    ['en:tortilla en:bread', 'en:gluten'],
    ['en:spaghetti en:pasta', 'en:gluten'],
    ['fr:mout-de-raisin-cuit en:hydrolyzed-corn-gluten de:magerstufe', ''],
    ['nl:gerstemout', 'en:gluten'],
    ['en:white-chocolate en:omelette', 'en:eggs en:milk'],
  ])('reads %s as "%s"', (tags, expected) => {
    expect(allergensInIngredients(tags.split(' ')).toSorted().join(' ')).toBe(expected);
  });
});

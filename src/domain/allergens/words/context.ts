// Words that change the meaning of an allergen's word next to them. They are written as in a `WordList`.

/** "Sans gluten". */
export const DENIALS_BEFORE: string = `without free-from free-of contains-no not-contain not-from sans ni pas-de exempt-de ohne
  kein keine frei-von sin libre-de no-contiene exento-de senza non-contiene privo-di sem não-contém isento-de zonder
  geen bez nie-zawiera utan fri-från uden uten fără без χωρίς`;

/** "Gluten-free". */
export const DENIALS_AFTER: string = 'free frei freie* vrij mentes';

/** "Glutenfri". As words of their own they deny nothing: "poisson frit", "leche fría". */
export const DENYING_ENDINGS: string = 'free frei* vrij* fri fria frie fritt frit mentes* ton';

/** "Milk, free from gluten" and "egg, free range" deny nothing before them. */
export const NOT_DENIALS_AFTER: string = `free-from free-of free-range free-run free-roam* frei-von frei-laufend*
  freie*-haltung vrij-van vrij-uitloop`;

/** "Ohne Milch und Ei". */
export const CONJUNCTIONS: string = 'and or nor et ou und oder noch y e o u ed né nem en of i lub ani oraz och eller';

/** "Vegan cheddar" is only named after a food from an animal, and so is "fromage végétal". */
export const IMITATIONS_BEFORE: string = 'vegan vegane* plant-based dairy-free';
export const IMITATIONS_AFTER: string = 'vegan vegano vegana végane* végétal végétale végétalien*';

/** "Gluten-free flour" is of another grain. Oats or wheat starch that are so called still count. */
export const OF_ANY_GRAIN: string = '*flour bread breadcrumb* panko crouton* puff-pastry';
export const OF_ANOTHER_GRAIN: string = 'gluten-free wheat-free grain-free';

/** Milk, butter and cream in the languages that name a plant first: "almond milk". */
export const DAIRY_LAST: string = 'milk butter cream milch sahne melk boter room mjölk smör grädd mælk fløde maito';

/** The same in the languages that name it afterwards, where "soja lait" can only be a list. */
export const DAIRY_FIRST: string = `lait laits beurre crème leche mantequilla nata crema latte burro panna leite
  manteiga mlek mlecz masło masła maśl śmietan mlijek mléč lapte unt llet mantega молок`;

/** "Almond milk", "Kokosmilch". No plurals: "almonds milk" is a list. */
export const PLANTS_BEFORE: string = `*almond *cashew coco *nut oat rice soy soya hemp pea flax pistachio macadamia
  plant vegetable *kokos *cocos *nuss *mandel *hafer *soja reis dinkel hanf erbsen pflanzen
  pflanzliche* *amandel *haver rijst *pinda *noten *noot plantaardige *havre ris *nöt *nöts kookos kaura soija`;

/** "Lait de coco". Without the link, "lait soja" is a list. */
export const PLANT_LINKS: string = `de d di do da of z van aus av de-noix-de de-graines-de de-nuez-de de-semillas-de
  de-noz-de de-castanha-de di-noce-di di-semi-di`;

/** Polish has only the genitive here, since "mleko z orzechami" is milk with nuts. */
export const PLANTS_AFTER: string = `coco cocos kokos coconut cocco soja soia amande* almendra* mandorl* amêndoa* riz
  arroz riso avoine avena aveia cacahu* arachid* maní amendoim noisette* avellana* nocciol* cajou caju anacard* pistac*
  sésam* chanvre noix chufa* tournesol girasol* kokosa orzechów orzecha orzeszków migdałów soi ryżu owsa`;

/** "Lait végétal", "latte cocco". */
export const PLANT_ADJECTIVES: string = 'végétal* végétaux vegan* coco cocco';

/** These stand on either side: "mleko kokosowe", "kokosowe mleczko". */
export const SLAVIC_PLANT_ADJECTIVES: string = `kokosow* kokosov* sojow* sojov* migdałow* owsian* ryżow* roślinn*
  arachidow* кокосов*`;

export const BUTTERS: string = 'butter beurre mantequilla burro manteiga boter masło masła maśl smör unt mantega';

export const COCOA: string = 'cocoa cacao cacau *kakao kakaow* kakaov*';

/** Like cocoa, these give a butter but no milk: "mango cream" and "mleko z kakao" are dairy. */
export const BUTTER_PLANTS: string = `shea karité illipe kokum mango mangue apple pumpkin seed sunflower sesame pecan
  sonnenblumen* zonnebloem* solros*`;

/** "Masło kakaowe". */
export const BUTTER_ADJECTIVES: string = 'kakaow* kakaov* shea';

/** "Cocoa mass and butter". Not the powder, which is as often listed beside real butter. */
export const COCOA_MASS: string = `cocoa-mass cocoa-paste cocoa-liquor cocoa-solids cacao-mass kakaomasse kakao-masse
  cacaomassa kakaomassa`;

/** "Cacao (pâte, beurre)". */
export const COCOA_PARTS: string = `mass* masa paste pasta pâte liquor powder poudre pulver polvo polvere pó poeder
  miazga proszek`;

/** What a word marked `?` in another language is in this one. Such an ingredient's prefix is believed. */
export const HOMONYMS: Readonly<Record<string, string>> = {
  en: 'sir rug tome',
  fr: 'vis api mout',
  de: 'korn ost tun',
  es: 'ser grano valle manna grana',
  it: 'mani valle manna malta',
  pt: 'ser',
  sv: 'ser vis',
  da: 'ser vis korn',
};

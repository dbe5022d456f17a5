// Words that change the meaning of an allergen's word next to them. They are written as in a `WordList`.

/** "Sans gluten". */
export const DENIALS_BEFORE: string = `without free-from free-of contains-no not-contain sans ni pas-de exempt-de ohne
  kein keine frei-von sin libre-de no-contiene exento-de senza non-contiene privo-di sem não-contém isento-de zonder
  geen bez nie-zawiera utan fri-från uden uten fără без χωρίς`;

/** "Gluten-free". */
export const DENIALS_AFTER: string = 'free frei freie* vrij mentes';

/** "Glutenfri". As words of their own they deny nothing: "poisson frit", "leche fría". */
export const DENYING_ENDINGS: string = 'free frei* vrij* fri fria frie fritt frit mentes* ton';

/** "Milk, free from gluten" and "egg, free range" deny nothing before them. */
export const NOT_DENIALS_AFTER: string = 'free-from free-of free-range free-run frei-von vrij-van';

/** Milk, butter and cream, which are not dairy when made of a plant. */
export const DAIRY_FORMS: string = `milk butter cream lait laits beurre crème milch sahne leche mantequilla nata crema
  latte burro panna leite manteiga melk boter room mlek mlecz masło masła maśl śmietan mjölk smör grädd mælk fløde
  maito mlijek mléč lapte unt llet mantega молок`;

/** "Almond milk", "Kakaobutter". No plurals: "almonds milk" is a list. */
export const PLANTS_BEFORE: string = `*almond *cashew cocoa cacao coco *nut oat rice soy soya shea hemp pea seed apple
  mango illipe sal kokum plant vegetable vegan *kakao *kokos *nuss *mandel *hafer *soja reis dinkel hanf pflanzen
  karité *amandel *haver rijst *pinda *noten *noot *havre ris *nöt *nöts kookos kaura soija`;

/** "Lait de coco". Without the link, "lait soja" is a list. */
export const PLANT_LINKS: string = 'de d di do da of z de-noix-de de-graines-de di-noce-di';

export const PLANTS_AFTER: string = `coco* cocco cacao cacau karité soja soia amande* almendra* mandorl* amêndoa* riz
  arroz riso avoine avena aveia cacahu* arachid* maní amendoim noisette* avellana* nocciol* cajou anacard* pistac*
  sésam* chanvre noix mangue chufa* orzech*`;

/** "Mleko kokosowe", "lait végétal". */
export const PLANT_ADJECTIVES: string = `végétal* vegan* coco kokos* kakao* sojow* sojov* migdałow* owsian* ryżow*
  roślinn* arachidow* shea кокосов*`;

import { CELERY } from './words/celery';
import { CRUSTACEANS } from './words/crustaceans';
import { EGGS } from './words/eggs';
import { FISH } from './words/fish';
import { GLUTEN } from './words/gluten';
import { LUPIN } from './words/lupin';
import { MILK } from './words/milk';
import { MOLLUSCS } from './words/molluscs';
import { MUSTARD } from './words/mustard';
import { TREE_NUTS } from './words/nuts';
import { PEANUTS } from './words/peanuts';
import { SESAME } from './words/sesame';
import { SOY } from './words/soy';
import { SULPHITES } from './words/sulphites';
import type { WordList } from './words/word-list';

export interface AllergenWords {
  readonly names: WordList;
  /** Too loose for an ingredient, but telling when someone gives it as an allergen. */
  readonly whenDeclared?: string;
  /** Vague or mangled, so telling only as all of a declared tag: "farine", but not "farine de riz". */
  readonly whenAlone?: string;
  /** GS1's allergen codes, which manufacturers' data brings in as tags such as `fr:gs1-t4078-am`. */
  readonly codes: string;
  /** Long and distinct enough to be known with one letter wrong. */
  readonly oftenMisspelt: string;
}

export const VOCABULARY: Readonly<Record<string, AllergenWords>> = {
  'en:celery': {
    names: CELERY,
    whenAlone: 'zelena zeleno zelene',
    codes: 'bc',
    oftenMisspelt: 'celery céleri sellerie',
  },
  'en:crustaceans': {
    names: CRUSTACEANS,
    whenDeclared: 'seafood* fruits-de-mer meeresfrüchte frutti-di-mare frutos-do-mar owoce-morza zeevruchten',
    codes: 'ac',
    oftenMisspelt: 'crustaceans crustacés crustáceos crostacei crevettes shellfish krebstiere',
  },
  'en:eggs': {
    names: EGGS,
    whenDeclared: 'albumin* oef oefs euf eufs ouef*',
    whenAlone: 'eiwit uf ufs',
    codes: 'ae',
    oftenMisspelt: 'huevos hühnerei',
  },
  'en:fish': {
    names: FISH,
    whenDeclared: 'seafood*',
    codes: 'af',
    oftenMisspelt: 'poissons poisson pescado anchois saumon',
  },
  'en:gluten': {
    names: GLUTEN,
    whenDeclared: 'weat whaet',
    whenAlone: `cereal cereals céréale céréales cereales cereali cereais cerealien getreide granen zboża
      farine harina farina mehl semoule sémola pain pan biscuit bie rge`,
    codes: 'aw ax gb gk go gs nr uw',
    oftenMisspelt: 'gluten glutine weizen barley froment avoine seigle épeautre frumento cebada roggen gerste',
  },
  'en:lupin': {
    names: LUPIN,
    codes: 'nl',
    oftenMisspelt: 'lupine altramuces',
  },
  'en:milk': {
    names: MILK,
    whenDeclared: `ferments-lactique* ferment-lactique* fermentos-láctic* fermenti-lattici lactic-ferment*
      lactic-culture* iait iactose`,
    whenAlone: 'lactique lactiques lactic mlik mik mlk mich laid lai ait vache brebis',
    codes: 'am ml',
    oftenMisspelt: 'lactose laktose lattosio lactosérum fromage beurre',
  },
  'en:molluscs': {
    names: MOLLUSCS,
    whenDeclared: 'seafood* fruits-de-mer meeresfrüchte frutti-di-mare frutos-do-mar owoce-morza zeevruchten skaldjur',
    whenAlone: 'jacques coquille coquilles',
    codes: 'um',
    oftenMisspelt: 'molluscs mollusques moluscos molluschi weichtiere',
  },
  'en:mustard': {
    names: MUSTARD,
    codes: 'bm',
    oftenMisspelt: 'mustard moutarde mostaza mosterd',
  },
  'en:nuts': {
    names: TREE_NUTS,
    whenDeclared: 'coque coques fruits-secs frutta-secca frutas-secas de-cáscara nougat*',
    whenAlone: 'castanha castanhas nöt',
    codes: 'an sa sc sh sm sp sq sr st sw',
    oftenMisspelt: `almonds amandes noisettes hazelnuts haselnüsse schalenfrüchte almendras avellanas pistaches
    pistachio cashews walnuts mandorle nocciole`,
  },
  'en:peanuts': {
    names: PEANUTS,
    codes: 'ap',
    oftenMisspelt: 'peanuts peanut arachides arachide cacahuètes cacahuète erdnüsse amendoim',
  },
  'en:sesame-seeds': {
    names: SESAME,
    codes: 'as',
    oftenMisspelt: 'sesame sésamo',
  },
  'en:soybeans': {
    names: SOY,
    whenAlone: 'sija sojq',
    codes: 'ay',
    oftenMisspelt: 'soybeans soybean',
  },
  'en:sulphur-dioxide-and-sulphites': {
    names: SULPHITES,
    whenDeclared: 'sulfide* sulphide*',
    whenAlone: 'sulphur sulfur soufre schwefel anhydride',
    codes: 'au',
    oftenMisspelt: 'sulphites sulphite sulfites sulfite sulfitos solfiti sulfureux',
  },
};

import type { WordList } from './word-list';

export const TREE_NUTS: WordList = {
  en: `nut nuts treenut* *almond* *hazel* *walnut* *cashew* pecan* pistac* macadam* brazilnut* filbert* marzipan*
    pralin* gianduj* frangipan* tree-nut tree-nuts amaretti nutbutter*`,
  fr: `fruit-à-coq* fruits-à-coq* fruits-a-coc* fruits-de-coq* fruits-coq* fruits-en-coq* fruits-à-écale*
    fruits-secs-à-coq* noix noisette* amande* cajou* pacane* massepain amandon*`,
  de: '*nuss* *nuess* *schalenfr* *mandel* *pistazi* *pekan* kaschu*',
  es: `frutos-secos fruto-seco frutos-de-cáscara fruto-de-cáscara frutos-con-cáscara frutas-de-cáscara nuez nueces
    almendr* avellan* anacard* pacana* marañón mazapán alfóncigo*`,
  it: 'a-guscio con-guscio noce noci nocciol* mandorl* marzapane',
  pt: `casca-rija casca-dura noz nozes amêndoa* avelã* caju castanha-do-pará castanhas-do-pará castanha-do-brasil
    castanhas-do-brasil maçapão pecã`,
  nl: '*noot *noten* *walnoot* schaalvrucht* marsepein* *nootjes nootpasta',
  pl: 'orzech* orzesz* migdał* nerkowc* laskow* marcepan*',
  sv: '*nötter* *hasselnöt* *valnöt* mandl* marsipan* pistage* pistasch* paranöt* nötkräm nötsmör nötmix nötpasta',
  da: '*nødder* *nød',
  fi: '*pähkin* manteli* pistaasi*',
  cs: '*ořech* oříšk* oriešk* skořápk* škrupin* kešu',
  hr: 'orah* orašast* orašč* oreh* orešk* lešni* lješnj* badem* jezgrast* lupinar*',
  ro: 'nuci nucă alune migdal* fistic* coajă-lemnoasă',
  hu: 'dió? diót diófél* *mogyoró* mandul* pisztáci*',
  ca: 'fruits-secs? fruita-seca closca ametll* nous! festuc*',
  lt: 'riešut* riekst*',
  tr: 'fındık* ceviz*',
  ru: 'орех* горіх* миндал* фундук* лешни* бадем* ядки кешью фисташ*',
  el: 'κέλυφος ξηροί-καρποί ξηρών-καρπών αμύγδαλ* φουντούκ* καρύδι*',
  ar: '*مكسرات* *بندق*',
  he: '*אגוז* *שקד*',
  cjk: '*坚果* *堅果* *杏仁* *核桃* *腰果* *榛* *アーモンド* *くるみ* *クルミ* *ナッツ* *호두* *아몬드*',
};

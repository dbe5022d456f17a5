import type { WordList } from './word-list';

export const SULPHITES: WordList = {
  en: `*sulphit* *sulfit* sulphur-dioxid* sulfur-dioxid* sulphurous so-2 e-220 e-221 e-222 e-223 e-224
    e-225 e-226 e-227 e-228`,
  fr: 'sulfureux dioxyde-de-soufre dioxyde-de-souffre',
  de: '*schwefeldioxid* schwefel-dioxid geschwefelt* schweflig* *schwefeldioxyd*',
  es: 'sulfuroso de-azufre',
  it: '*solfit* solforosa di-zolfo',
  pt: 'de-enxofre',
  nl: '*sulfiet* *zwaveldioxid* *zwaveldioxyd*',
  pl: '*siarczyn* dwutlenek-siarki dwutlenku-siarki ditlenek-siarki dwutlenkiem-siarki',
  sv: '*svaveldioxid*',
  da: '*svovldioxid* *svoveldioksid*',
  fi: '*sulfiit* rikkidioksid*',
  cs: '*siřičit*',
  hr: 'sumpor-dioksid* sumporov-dioksid* žveplov-dioksid*',
  ro: 'dioxid-de-sulf',
  hu: '*szulfit* kén-dioxid*',
  ru: '*сульфит* *сулфит* диоксид-серы',
  el: 'θειώδ*',
  cjk: '*亜硫酸* *亚硫酸* *亞硫酸* *二氧化硫* *아황산*',
};

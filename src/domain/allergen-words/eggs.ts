import type { WordList } from './word-list';

export const EGGS: WordList = {
  en: 'egg* *yolk* albumen ovalbumin* ovoalbumin* lysozym* e-1105 mayonnaise meringue*',
  fr: '*œuf* ovoproduit*',
  de: `ei eier* *eiern *eier *vollei* *hühnerei* *eigelb* *eiklar* eiweiß eiweißpulver eipulver *eidotter*
    *trockenei* flüssigei* frischei* freilandei*`,
  es: 'huevo* yema yemas ovoproducto* lisozima',
  it: 'uov* tuorl* albume albumi',
  pt: 'ovo ovos',
  nl: 'eieren *eigeel* eidooier* *kippenei* scharrelei* heelei* eipoeder ei-eiwit uitloopei*',
  pl: 'żółtk* jaj*',
  sv: 'ägg ägg*? *ägg äggul* äggvit* *äggpulver',
  da: 'æg æg*? *æg?',
  fi: '*kananmun* muna? munaa',
  cs: 'vejce vajec* vaječ* vajíč* vajc*',
  ro: 'ou? ouă',
  hu: '*tojás*',
  ca: 'ou? ous',
  lt: 'kiaušin*',
  tr: 'yumurta*',
  ru: 'яйц* яиц яичн* яєч* јај*',
  el: 'αυγ* αβγ*',
  ar: 'بيض البيض',
  he: 'ביצ*',
  th: '*ไข่*',
  cjk: '*卵* *蛋* *たまご* *玉子* *계란* *달걀* *난류* *알류*',
};

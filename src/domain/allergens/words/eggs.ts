import type { WordList } from './word-list';

export const EGGS: WordList = {
  en: 'egg* *yolk* albumen ovalbumin* ovoalbumin* lysozym* e-1105 mayonnaise meringue* omelet* frittata',
  fr: 'œuf* dœuf* ovoproduit*',
  de: `ei eier* *eneiern *hühnereiern *hühnereier *eneier *scheier *deier *eleier volleier *vollei* *hühnerei*
    *eigelb* *eiklar* eiweiß eiweißpulver eipulver *eidotter* dotter *trockenei* flüssigei* frischei* freilandei*
    *eieiweiß* eiprodukt* eierzeugnis* eianteil* rührei* spiegelei* eiernudel* eierlikör* bioei bioeier *ungseier*`,
  es: 'huevo* yema yemas ovoproducto* lisozima clara^ claras^ mayonesa* mahonesa* merengue* huevina',
  it: 'uov* tuorl* albume albumi maionese* meringa meringhe ovoprodott*',
  pt: 'ovo ovos gema? gemas?',
  nl: `*eigeel* eidooier* *kippenei* scharrelei* heelei* eipoeder ei-eiwit uitloopei* eiwitpoeder struif mayonaise*
    *eieren eieiwit*`,
  pl: 'żółtk* jaj* majonez* lizozym*',
  sv: 'ägg ägg*? *sägg helägg äggul* äggvit* *äggpulver majonnäs* äggnud* äggprod* äggprotein*',
  da: 'æg æg*? *æg? eggehvite*',
  fi: '*kananmun* muna? munaa',
  cs: 'vejce vajec* vaječ* vajíč* vajc*',
  ro: 'ou! ouă',
  hu: '*tojás*',
  ca: 'ou! ous',
  lt: 'kiaušin*',
  tr: 'yumurta*',
  ru: 'яйц* яиц яичн* яєч* јај*',
  el: 'αυγ* αβγ*',
  ar: 'بيض البيض',
  he: 'ביצ*',
  th: '*ไข่*',
  cjk: '*卵* *蛋* *たまご* *玉子* *계란* *달걀* *난류* *알류*',
};

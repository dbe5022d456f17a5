import type { WordList } from './word-list';

export const PEANUTS: WordList = {
  en: '*peanut* pea-nut pea-nuts groundnut* ground-nut ground-nuts monkey-nut monkey-nuts arachi*',
  fr: 'cacahu* cacaou*',
  de: '*erdnuss* *erdnuess* erd-nuss*',
  es: 'maní? maníes cacahuate* de-maní con-maní maní-tostado manises',
  it: 'noccioline',
  pt: 'amendoim amendoins',
  nl: '*pinda* *pindakaas* *aardnoot* *aardnoten* apennoot* apennoten apennootjes *aardnootjes',
  pl: `orzeszki-ziemn* orzeszków-ziemn* orzechy-ziemn* orzechów-ziemn* orzeszki-arachid* orzeszków-arachid*
    orzechy-arachid* orzechów-arachid* masło-orzechowe fistaszk* ziemne? ziemnych? orzeszkami-ziemn*
    orzechami-ziemn* orzech-ziemn* orzecha-ziemn* orzeszek-ziemn* orzeszka-ziemn* orzech-arachid*`,
  sv: '*jordnöt* *jordnötter*',
  da: '*jordnød* *jordnødder* *peanøtt* *peanøtter*',
  fi: '*maapähkin*',
  cs: 'arašíd* podzemnic*',
  hr: 'kikiriki*',
  ro: 'arahid* alune-de-pământ',
  hu: '*földimogyoró* földi-mogyoró*',
  lt: 'žemės-riešut* zemesriekst*',
  ru: 'арахис* арахіс* фъстъ*',
  el: 'αραχίδ* φιστίκι*',
  he: '*בוטנים*',
  th: '*ถั่วลิสง*',
  cjk: '*花生* *ピーナッツ* *땅콩*',
};

import type { WordList } from './word-list';

export const SOY: WordList = {
  en: 'soy* soy-yog* soy-cheese soy-nut soy-nuts bean-curd tofu* edamame tempeh miso shoyu tamari natto',
  fr: '*soja* yaourt-de-soja',
  de: 'sojajoghurt soja-eiweiß',
  it: 'soia',
  pl: 'soj* soi?',
  fi: '*soija*',
  hu: '*szója*',
  ru: 'соя сои соев* соєв* сој*',
  el: 'σόγια*',
  ar: '*صويا*',
  he: '*סויה*',
  th: '*ถั่วเหลือง*',
  cjk: '*大豆* *黄豆* *黃豆* *豆乳* *豆奶* *豆腐* *대두*',
  nl: 'soja-eiwit*',
};

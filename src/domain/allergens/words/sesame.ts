import type { WordList } from './word-list';

export const SESAME: WordList = {
  en: '*sesam* tahin* tehina gomasio gingelly halva halvah',
  es: 'ajonjolí',
  pt: 'gergelim',
  pl: '*sezam* chałw*',
  fi: '*seesam*',
  hr: 'susam*',
  ro: 'susan',
  hu: '*szezám*',
  ru: 'кунжут* сусам*',
  el: 'σουσάμ* σησάμ*',
  ar: '*سمسم*',
  he: '*שומשום*',
  th: 'งา',
  cjk: '*ごま* *ゴマ* *胡麻* *芝麻* *참깨*',
};

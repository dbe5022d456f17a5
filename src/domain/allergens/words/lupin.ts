import type { WordList } from './word-list';

export const LUPIN: WordList = {
  en: '*lupin*',
  es: 'altramu*',
  pt: 'tremoç*',
  pl: 'łubin*',
  fi: '*lupiin*',
  cs: 'vlčí-bob* vlčího-bobu',
  hu: 'csillagfürt*',
  ru: 'люпин* лупин*',
  el: 'λούπιν*',
};

import type { WordList } from './word-list';

export const CELERY: WordList = {
  en: 'celer* apium',
  de: '*selleri*',
  es: 'apio apios',
  it: 'sedano sedani',
  pt: 'aipo',
  nl: '*selder*',
  pl: 'seler*',
  ro: 'țelină',
  hu: '*zeller*',
  ca: 'api?',
  ru: 'сельдер* целина целер*',
  el: 'σέλιν*',
  cjk: '*芹* *セロリ*',
};

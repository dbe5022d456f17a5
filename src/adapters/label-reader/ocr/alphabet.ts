/**
 * The recogniser's classes, in order; the first is "no character". The build cuts the model down to these. It was
 * trained on Chinese, and often answers with the wide form of a punctuation mark.
 */
export const ALPHABET: readonly string[] = [
  '',
  ...' 0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZéèàáäüíóúÉ',
  ...".,:;/()[]<>%*-+=&'|·，：；（）",
];

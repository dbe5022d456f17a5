/** Letters that Unicode does not take apart into a plain letter and an accent. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ß: 'ss',
  œ: 'oe',
  æ: 'ae',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
};

/** Lower case, with no accents or ligatures. */
export function plainSpelling(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f\u00ad]/g, '')
    .normalize('NFC')
    .replace(/[ßœæøłđıς]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);
}

/** Whether at most one letter is wrong, missing, extra or swapped with the next. The first must be right. */
export function isSlipFor(typed: string, word: string): boolean {
  if (typed[0] !== word[0]) return false;
  let at = 1;
  while (at < word.length && typed[at] === word[at]) at++;
  const agreeAfter = (inTyped: number, inWord: number): boolean =>
    typed.slice(at + inTyped) === word.slice(at + inWord);
  const swapped = typed[at] === word[at + 1] && typed[at + 1] === word[at];
  return agreeAfter(1, 1) || agreeAfter(0, 1) || agreeAfter(1, 0) || (swapped && agreeAfter(2, 2));
}

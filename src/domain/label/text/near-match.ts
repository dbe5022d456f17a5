/** The fewest letters that must be added, dropped or changed for `word` to appear somewhere in `text`. */
export function slipsToFind(word: string, text: string): number {
  // For each place in the text, the slips for the part of the word so far to end there.
  let slips: number[] = new Array(text.length + 1).fill(0);
  for (const letter of word) {
    const next = [slips[0]! + 1];
    for (let at = 0; at < text.length; at++) {
      next.push(Math.min(slips[at]! + (text[at] === letter ? 0 : 1), slips[at + 1]! + 1, next[at]! + 1));
    }
    slips = next;
  }
  return Math.min(...slips);
}

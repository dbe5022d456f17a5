import type { Pieces } from '../product';
import { mentionsIn, withDecimals } from '../quantity';
import { NO_THING, OF, ROUGHLY, withDigits } from './size-words';

const WORD = String.raw`\p{L}[\p{L}\p{M}'’.-]*`;

/** What a serving is counted in: "3 biscuits (36 g)", "28 g (about 15 chips)", "2 slices of 25 g". */
export function piecesIn(written: string): Pieces | undefined {
  const padding = new RegExp(String.raw`(?:~|${ROUGHLY}\.?|${NO_THING} ${OF}) ?(?=\d)|(?<=\d )x (?=\p{L})`, 'giu');
  const text = withDecimals(withDigits(written)).replace(padding, '');
  const counted = String.raw`(?:^|[(=/,-] ?)(?<!\d[/,-])(\d+(?:[.,]\d+)?) ?(${WORD}(?: ${WORD}){0,3}?)(?= ?(?:[()=/,:]|- |$)| (?:${OF} )?\d)`;
  const noPiece = new RegExp(`^(?:${NO_THING}|${OF})`, 'iu');
  for (const [all, number = '', name = ''] of text.matchAll(new RegExp(counted, 'gu'))) {
    const count = Number(number.replace(',', '.'));
    if (count === 0 || mentionsIn(all).length > 0 || noPiece.test(name)) continue;
    // American records are often in capitals.
    return { count, name: name === name.toUpperCase() ? name.toLowerCase() : name };
  }
  return undefined;
}

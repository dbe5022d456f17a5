import { expect, test } from 'vitest';
import { piecesIn } from './pieces';

test.each([
  ['3 biscuits (36 g)', { count: 3, name: 'biscuits' }],
  ['36g (3 BISCUITS)', { count: 3, name: 'biscuits' }],
  ['2 Scheiben = 50 g', { count: 2, name: 'Scheiben' }],
  ['2 tranches de 25 g', { count: 2, name: 'tranches' }],
  ['5 snowman faces 36 g', { count: 5, name: 'snowman faces' }],
  ['1/2 cup (71 g)', { count: 0.5, name: 'cup' }],
  ['28 g (about 15 chips)', { count: 15, name: 'chips' }],
  ['ca. 5 Stk. (25 g)', { count: 5, name: 'Stk.' }],
  ['Portion de 3 biscuits soit 36 g', { count: 3, name: 'biscuits' }],
  ['three biscuits (36 g)', { count: 3, name: 'biscuits' }],
  ['1½ cups (40 g)', { count: 1.5, name: 'cups' }],
  ['1/10 pizza (80 g)', { count: 0.1, name: 'pizza' }],
  ['2-3 biscuits (36 g)', undefined],
  ['1/4 of 400 g pack', undefined],
  ['21,67 g', undefined],
  ['1 portion (30 g)', undefined],
  ['1 ONZ (28 g)', undefined],
  ['8 fl oz', undefined],
  ['2 x 25 g', undefined],
])('a serving of %s is counted as %j', (text, pieces) => {
  expect(piecesIn(text)).toEqual(pieces);
});

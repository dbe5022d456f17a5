import { expect, test } from 'vitest';
import { NormalEquations } from './normal-equations';

test('it finds the line through three points, by weighted least squares', () => {
  const equations = new NormalEquations(4);
  equations.reset(2);
  equations.addEquation(0, [1, 0], 1, 1);
  equations.addEquation(0, [1, 1], 4, 2);
  equations.addEquation(0, [1, 2], 5, 1);
  equations.solve();
  expect([...equations.vector.subarray(0, 2)]).toEqual([expect.closeTo(1.5), expect.closeTo(2)]);
});

import { expect, test } from 'vitest';
import { COLUMNS } from '../kernels/sizes';
import { plainWorkspace } from '../kernels/workspace';
import { NormalEquations } from './normal-equations';

test('it finds the line through three points, by weighted least squares', () => {
  const equations = new NormalEquations(plainWorkspace(0), 3);
  [1, 4, 5].forEach((target, x) => {
    equations.rows.set([target, 1, x], x * COLUMNS);
  });
  equations.start(2, Float32Array.of(1, 2, 1), 0, 3);
  equations.solve();
  expect([...equations.solution.subarray(0, 2)]).toEqual([expect.closeTo(1.5), expect.closeTo(2)]);
});

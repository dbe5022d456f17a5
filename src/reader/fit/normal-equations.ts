import { COLUMNS } from '../kernels/sizes';
import type { Kernels, Workspace } from '../kernels/workspace';

/** A weighted least-squares problem, solved in its normal form. Only the lower triangle of that is kept. */
export class NormalEquations {
  /** For the caller to fill: in each row a target, and then a coefficient for each unknown. */
  readonly rows: Float32Array;
  readonly solution = new Float64Array(COLUMNS);
  private readonly kernels: Kernels;
  /** As in `rows`, the first column is for targets. The first row is spare. */
  private readonly matrix: Float32Array;
  private size = 0;

  constructor(workspace: Workspace, mostRows: number) {
    this.kernels = workspace.kernels;
    this.rows = workspace.floats((mostRows + 3) * COLUMNS);
    this.matrix = workspace.floats(COLUMNS * COLUMNS);
  }

  /** Starts a problem in `size` unknowns from the rows `from` to `to`. Later rows must be 0. */
  start(size: number, weights: Float32Array, from: number, to: number): void {
    this.size = size;
    this.kernels.addEquations(this.rows, weights, from, to, size, this.matrix.fill(0));
  }

  /** Also asks that the unknowns from `first` on, times `coefficients`, add up to `target`. */
  addEquation(first: number, coefficients: readonly number[], target: number, weight: number): void {
    const { matrix } = this;
    for (let row = 0; row < coefficients.length; row++) {
      const weighted = weight * coefficients[row]!;
      const at = (1 + first + row) * COLUMNS;
      matrix[at]! += weighted * target;
      for (let column = 0; column <= row; column++)
        matrix[at + 1 + first + column]! += weighted * coefficients[column]!;
    }
  }

  solve(): void {
    const { matrix, solution, size } = this;
    this.kernels.eliminate(matrix, size);
    for (let unknown = 0, at = COLUMNS; unknown < size; unknown++, at += COLUMNS) {
      let sum = matrix[at]!;
      for (let known = 0; known < unknown; known++) sum -= matrix[at + 1 + known]! * solution[known]!;
      solution[unknown] = sum / matrix[at + 1 + unknown]!;
    }
  }

  /** After `solve`: see the kernel of this name. */
  explained(from: number, length: number, targets: Float32Array, first: number): number {
    return this.kernels.explained(this.rows, from, length, targets, first, this.size, this.matrix);
  }
}

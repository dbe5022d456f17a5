/** A least-squares problem in its normal form, solved by Cholesky's method. Only the lower triangle is kept. */
export class NormalEquations {
  size = 0;
  readonly stride: number;
  readonly matrix: Float64Array;
  readonly vector: Float64Array;

  constructor(capacity: number) {
    this.stride = capacity;
    this.matrix = new Float64Array(capacity * capacity);
    this.vector = new Float64Array(capacity);
  }

  reset(size: number): void {
    this.size = size;
    this.matrix.fill(0);
    this.vector.fill(0);
  }

  /** Asks that the unknowns from `first` on, times `coefficients`, add up to `target`. */
  addEquation(first: number, coefficients: readonly number[], target: number, weight: number): void {
    for (let row = 0; row < coefficients.length; row++) {
      const weighted = weight * coefficients[row]!;
      this.vector[first + row]! += weighted * target;
      for (let column = 0; column <= row; column++) {
        this.matrix[(first + row) * this.stride + first + column]! += weighted * coefficients[column]!;
      }
    }
  }

  /** Leaves the solution in `vector` and the Cholesky factor in `matrix`. */
  solve(): void {
    const { matrix, vector, size, stride } = this;
    for (let row = 0; row < size; row++) {
      for (let column = 0; column <= row; column++) {
        let sum = matrix[row * stride + column]!;
        for (let k = 0; k < column; k++) sum -= matrix[row * stride + k]! * matrix[column * stride + k]!;
        matrix[row * stride + column] =
          column < row ? sum / matrix[column * stride + column]! : Math.sqrt(Math.max(sum, 1e-9));
      }
    }
    this.explained(vector);
    for (let row = size - 1; row >= 0; row--) {
      vector[row]! /= matrix[row * stride + row]!;
      for (let k = 0; k < row; k++) vector[k]! -= matrix[row * stride + k]! * vector[row]!;
    }
  }

  /** After `solve`: by how much the squared error would fall for another right-hand side, which is overwritten. */
  explained(side: Float64Array): number {
    const { matrix, size, stride } = this;
    let total = 0;
    for (let row = 0; row < size; row++) {
      let sum = side[row]!;
      for (let k = 0; k < row; k++) sum -= matrix[row * stride + k]! * side[k]!;
      side[row] = sum / matrix[row * stride + row]!;
      total += side[row]! * side[row]!;
    }
    return total;
  }
}

// 3 × 3 matrices by rows, written into arrays that the caller owns. The filter's loop allocates nothing.

/** The filter always has three factors. Those beyond the model's own have no loadings, and so no effect. */
export const K = 3;

export const newMatrix = (): Float64Array => new Float64Array(K * K);
export const newVector = (): Float64Array => new Float64Array(K);

/** out = A·B, where `out` is neither. */
export function multiply(a: Float64Array, b: Float64Array, out: Float64Array): void {
  for (let i = 0; i < 9; i += 3) {
    out[i] = a[i] * b[0] + a[i + 1] * b[3] + a[i + 2] * b[6];
    out[i + 1] = a[i] * b[1] + a[i + 1] * b[4] + a[i + 2] * b[7];
    out[i + 2] = a[i] * b[2] + a[i + 1] * b[5] + a[i + 2] * b[8];
  }
}

export function transposeInto(a: Float64Array, out: Float64Array): void {
  for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) out[3 * i + j] = a[3 * j + i];
}

/** Entry i of A·v. */
export function rowTimes(a: Float64Array, i: number, v: Float64Array): number {
  return a[3 * i] * v[0] + a[3 * i + 1] * v[1] + a[3 * i + 2] * v[2];
}

/** v′Av. */
export function quadratic(a: Float64Array, v: Float64Array): number {
  return v[0] * rowTimes(a, 0, v) + v[1] * rowTimes(a, 1, v) + v[2] * rowTimes(a, 2, v);
}

/** out = A⁻¹ by cofactors. Returns the determinant of A. */
export function invertInto(a: Float64Array, out: Float64Array): number {
  out[0] = a[4] * a[8] - a[5] * a[7];
  out[1] = a[2] * a[7] - a[1] * a[8];
  out[2] = a[1] * a[5] - a[2] * a[4];
  out[3] = a[5] * a[6] - a[3] * a[8];
  out[4] = a[0] * a[8] - a[2] * a[6];
  out[5] = a[2] * a[3] - a[0] * a[5];
  out[6] = a[3] * a[7] - a[4] * a[6];
  out[7] = a[1] * a[6] - a[0] * a[7];
  out[8] = a[0] * a[4] - a[1] * a[3];
  const determinant = a[0] * out[0] + a[1] * out[3] + a[2] * out[6];
  const scale = 1 / determinant;
  for (let i = 0; i < 9; i++) out[i] *= scale;
  return determinant;
}

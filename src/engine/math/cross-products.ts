import { type Matrix, zeros } from "./matrix";
import { dot } from "./vector";

/** The nine inner products of three columns with three others, so that each value loaded is used three times. */
function block(columns: readonly Float64Array[], i: number, j: number, result: Matrix): void {
  // prettier-ignore
  const a0 = columns[i], a1 = columns[i + 1], a2 = columns[i + 2],
    b0 = columns[j], b1 = columns[j + 1], b2 = columns[j + 2];
  // prettier-ignore
  let s00 = 0, s01 = 0, s02 = 0, s10 = 0, s11 = 0, s12 = 0, s20 = 0, s21 = 0, s22 = 0;
  // prettier-ignore
  for (let t = 0; t < a0.length; t++) {
    const x0 = a0[t], x1 = a1[t], x2 = a2[t], y0 = b0[t], y1 = b1[t], y2 = b2[t];
    s00 += x0 * y0; s01 += x0 * y1; s02 += x0 * y2;
    s10 += x1 * y0; s11 += x1 * y1; s12 += x1 * y2;
    s20 += x2 * y0; s21 += x2 * y1; s22 += x2 * y2;
  }
  result[i].set([s00, s01, s02], j);
  result[i + 1].set([s10, s11, s12], j);
  result[i + 2].set([s20, s21, s22], j);
}

/** factor × X′X, X being the columns side by side. */
export function crossProducts(columns: readonly Float64Array[], factor: number): Matrix {
  const size = columns.length;
  const result = zeros(size);
  const blocked = size - (size % 3);
  for (let i = 0; i < blocked; i += 3) for (let j = 0; j <= i; j += 3) block(columns, i, j, result);
  for (let i = blocked; i < size; i++) for (let j = 0; j <= i; j++) result[i][j] = dot(columns[i], columns[j]);
  for (let i = 0; i < size; i++) for (let j = 0; j <= i; j++) result[j][i] = result[i][j] *= factor;
  return result;
}

import { requireRows } from "../errors";
import { apply, type Matrix, submatrix } from "../math/matrix";
import { eigenpairs, toCorrelation } from "../math/semidefinite";
import { addScaled, dot, indices, pick, sum, vectorOf } from "../math/vector";

/**
 * Fills a scenario's gaps with their expected moves given the rest: Σ₂₁Σ₁₁⁻¹ × the given shocks. Kupiec (1998),
 * "Stress testing in a value at risk framework". Where shocked assets repeat each other, Σ₁₁⁻¹ is the pseudo-inverse.
 */
export function completeScenario(covariance: Matrix, shocks: Float64Array): Float64Array {
  const given = indices(shocks.length).filter((i) => !Number.isNaN(shocks[i]) && covariance[i][i] > 0);
  const deviations = vectorOf(given.length, (k) => Math.sqrt(covariance[given[k]][given[k]]));
  const standardized = pick(shocks, given).map((shock, k) => shock / deviations[k]);
  const solved = new Float64Array(given.length);
  for (const { value, vector } of given.length ? eigenpairs(toCorrelation(submatrix(covariance, given))) : []) {
    if (value > 1e-10) addScaled(solved, dot(vector, standardized) / value, vector);
  }
  const expected = apply(
    submatrix(covariance, indices(shocks.length), given),
    solved.map((each, k) => each / deviations[k]),
  );
  return shocks.map((shock, i) => (Number.isNaN(shock) ? expected[i] : shock));
}

/** The worst stretches of `length` periods that do not overlap, worst first, each by its last row. */
export function worstStretches(profits: Float64Array, length: number, count: number): { end: number; loss: number }[] {
  requireRows(profits.length, length);
  const losses = vectorOf(profits.length - length + 1, (start) => -sum(profits.subarray(start, start + length)));
  const taken = new Uint8Array(profits.length);
  const stretches = [];
  for (const start of indices(losses.length).sort((a, b) => losses[b] - losses[a])) {
    if (taken[start] || taken[start + length - 1]) continue;
    taken.fill(1, start, start + length);
    if (stretches.push({ end: start + length - 1, loss: losses[start] }) === count) break;
  }
  return stretches;
}

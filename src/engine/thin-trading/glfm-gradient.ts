import { type Filtering, type GlfmParameters, type Observations, shockMoment, zeroParameters } from "./glfm-filter";
import { K, multiply, newMatrix, newVector, rowTimes, transposeInto } from "./small-matrix";

/** For each day: the lower triangle of ∂/∂H, and then ∂/∂c. */
const DAY_SLOPES = 9;

/**
 * From H = Σ λλ′/δ and c = Σ λr/δ: ∂/∂λ = (2Aλ + B)/δ, where A sums ∂/∂H over the asset's days, and B sums ∂/∂c × its
 * return.
 */
function setAssetSlopes(
  parameters: GlfmParameters,
  data: Observations,
  i: number,
  days: Float64Array,
  slopes: GlfmParameters,
): void {
  const { places, values } = data.byAsset;
  // prettier-ignore
  let a00 = 0, a10 = 0, a11 = 0, a20 = 0, a21 = 0, a22 = 0, b0 = 0, b1 = 0, b2 = 0;
  // prettier-ignore
  for (let k = data.byAsset.starts[i], end = data.byAsset.starts[i + 1]; k < end; k++) {
    const at = DAY_SLOPES * places[k], r = values[k];
    a00 += days[at]; a10 += days[at + 1]; a11 += days[at + 2]; a20 += days[at + 3]; a21 += days[at + 4]; a22 += days[at + 5];
    b0 += days[at + 6] * r; b1 += days[at + 7] * r; b2 += days[at + 8] * r;
  }
  const [l0, l1, l2] = parameters.loadings.subarray(K * i, K * (i + 1));
  const [p0, p1, p2] = [a00 * l0 + a10 * l1 + a20 * l2, a10 * l0 + a11 * l1 + a21 * l2, a20 * l0 + a21 * l1 + a22 * l2];
  const variance = parameters.specific[i];
  slopes.loadings.set([(2 * p0 + b0) / variance, (2 * p1 + b1) / variance, (2 * p2 + b2) / variance], K * i);
  const spread = 0.5 * data.squares[i] + l0 * (p0 + b0) + l1 * (p1 + b1) + l2 * (p2 + b2);
  slopes.specific[i] = (0.5 * data.counts[i] - spread / variance) / variance;
}

/**
 * The gradient of the negative log-likelihood, by one pass back through a finished filter. `byZ` is ∂/∂Z of all that
 * comes after Z. With u = Pᵖg the update, and db − dH·u = dc − dH·x − H·da, a day's differentials are
 *
 *     dPᶠ = W′dPᵖW − PᶠdHPᶠ        dg = W(db − dH·u) − M·dPᵖg
 *     dM = W·dH·W′ − M·dPᵖM        du = Pᶠ(db − dH·u) + W′dPᵖg
 *
 * and its own term adds −g to ∂/∂a, ½(M − gg′) to ∂/∂Pᵖ, −x to ∂/∂c and ½(Pᶠ + xx′) to ∂/∂H.
 */
export function filterGradient(parameters: GlfmParameters, data: Observations, state: Filtering): GlfmParameters {
  const { beta, mu, phi, gamma } = parameters;
  const slopes = zeroParameters(parameters.specific.length);
  const days = new Float64Array(DAY_SLOPES * state.days);
  const [byA, byX, byQ, byG, byM, byUpdate, byPull] = Array.from({ length: 7 }, newVector);
  const [byPredicted, byFiltered, wTransposed, half, throughW, throughFiltered] = Array.from({ length: 6 }, newMatrix);

  for (let t = state.days - 1; t >= 0; t--) {
    // prettier-ignore
    const x = state.filtered[t], filteredVariance = state.filteredVariance[t], h = state.information[t], w = state.damping[t],
      g = state.g[t], m = state.m[t];
    // From tomorrow's prediction back to today's filtered state.
    for (let j = 0; j < K; j++) {
      slopes.mu[j] += byA[j];
      slopes.beta[j] += byA[j] * x[j];
      byX[j] = beta[j] * byA[j];
      for (let l = 0; l < K; l++) {
        slopes.beta[j] += 2 * byPredicted[K * j + l] * beta[l] * filteredVariance[K * j + l];
        byFiltered[K * j + l] = beta[j] * beta[l] * byPredicted[K * j + l];
      }
      const q = state.shockVariance[t][j];
      const byNextQ = byQ[j] + byPredicted[(K + 1) * j];
      const byMoment = gamma[j] * byNextQ;
      slopes.phi[j] += byNextQ * (q - 1);
      slopes.gamma[j] += byNextQ * (shockMoment(q, g[j], m[(K + 1) * j]) - 1);
      byQ[j] = phi[j] * byNextQ + byMoment * (1 + 2 * q * (g[j] * g[j] - m[(K + 1) * j]));
      byG[j] = 2 * byMoment * q * q * g[j];
      byM[j] = -byMoment * q * q;
    }

    // From there back through the update. byUpdate is ∂/∂(db − dH·u), and byPull is ∂/∂(dPᵖg).
    transposeInto(w, wTransposed);
    for (let j = 0; j < K; j++) {
      byUpdate[j] = rowTimes(wTransposed, j, byG) + rowTimes(filteredVariance, j, byX);
      byPull[j] = rowTimes(w, j, byX) - rowTimes(m, j, byG);
    }
    multiply(w, byFiltered, half);
    multiply(half, wTransposed, throughW);
    multiply(filteredVariance, byFiltered, half);
    multiply(half, filteredVariance, throughFiltered);
    for (let j = 0; j < K; j++) {
      byA[j] = byX[j] - g[j] - rowTimes(h, j, byUpdate);
      days[DAY_SLOPES * t + 6 + j] = byUpdate[j] - x[j];
      for (let l = 0; l <= j; l++) {
        const at = K * j + l;
        let toPredicted = 0.5 * (m[at] - g[j] * g[l] + byPull[j] * g[l] + byPull[l] * g[j]) + throughW[at];
        let toH =
          0.5 * (filteredVariance[at] + x[j] * x[l] - byUpdate[j] * x[l] - byUpdate[l] * x[j]) - throughFiltered[at];
        for (let s = 0; s < K; s++) {
          toPredicted -= m[K * s + j] * byM[s] * m[K * s + l];
          toH += w[K * s + j] * byM[s] * w[K * s + l];
        }
        byPredicted[at] = byPredicted[K * l + j] = toPredicted;
        days[DAY_SLOPES * t + ((j * (j + 1)) >> 1) + l] = toH;
      }
    }
  }

  // The start: a = μ/(1 − β) and Pᵖ = 1/(1 − β²).
  for (let j = 0; j < K; j++) {
    slopes.mu[j] += byA[j] / (1 - beta[j]);
    slopes.beta[j] +=
      (byA[j] * mu[j]) / (1 - beta[j]) ** 2 + (2 * beta[j] * byPredicted[(K + 1) * j]) / (1 - beta[j] ** 2) ** 2;
  }
  for (let i = 0; i < parameters.specific.length; i++) setAssetSlopes(parameters, data, i, days, slopes);
  return slopes;
}

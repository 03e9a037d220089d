import { type Filtering, type GlfmParameters, type Observations, shockMoment, zeroParameters } from "./glfm-filter";
import { K, multiply, newMatrix, newVector, rowTimes, transposeInto } from "./small-matrix";

/** For each asset, the sums over its days of ∂/∂H (six entries of a symmetric matrix) and of ∂/∂c × its return. */
const SUMS = 9;

function scatterDay(data: Observations, t: number, byH: Float64Array, byC: Float64Array, sums: Float64Array): void {
  const { assets, values } = data;
  // prettier-ignore
  const h00 = byH[0], h10 = byH[3], h11 = byH[4], h20 = byH[6], h21 = byH[7], h22 = byH[8], c0 = byC[0], c1 = byC[1], c2 = byC[2];
  // prettier-ignore
  for (let k = data.starts[t], end = data.starts[t + 1]; k < end; k++) {
    const at = SUMS * assets[k], r = values[k];
    sums[at] += h00; sums[at + 1] += h10; sums[at + 2] += h11; sums[at + 3] += h20; sums[at + 4] += h21; sums[at + 5] += h22;
    sums[at + 6] += c0 * r; sums[at + 7] += c1 * r; sums[at + 8] += c2 * r;
  }
}

/** From H = Σ λλ′/δ and c = Σ λr/δ, with A and B an asset's sums: ∂/∂λ = (2Aλ + B)/δ. */
function addAssetSlopes(
  { loadings, specific }: GlfmParameters,
  data: Observations,
  sums: Float64Array,
  slopes: GlfmParameters,
): void {
  specific.forEach((variance, i) => {
    let spread = 0.5 * data.squares[i];
    for (let j = 0; j < K; j++) {
      let a = 0;
      for (let l = 0; l < K; l++)
        a += sums[SUMS * i + (Math.max(j, l) * (Math.max(j, l) + 1)) / 2 + Math.min(j, l)] * loadings[K * i + l];
      const b = sums[SUMS * i + 6 + j];
      slopes.loadings[K * i + j] = (2 * a + b) / variance;
      spread += loadings[K * i + j] * (a + b);
    }
    slopes.specific[i] = (0.5 * data.counts[i] - spread / variance) / variance;
  });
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
  const sums = new Float64Array(SUMS * parameters.specific.length);
  const [byA, byX, byQ, byG, byM, byC, byUpdate, byPull] = Array.from({ length: 8 }, newVector);
  const [byPredicted, byFiltered, byH, wTransposed, half, throughW, throughFiltered] = Array.from(
    { length: 7 },
    newMatrix,
  );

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
      byC[j] = byUpdate[j] - x[j];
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
        byH[at] = toH;
      }
    }
    scatterDay(data, t, byH, byC, sums);
  }

  // The start: a = μ/(1 − β) and Pᵖ = 1/(1 − β²).
  for (let j = 0; j < K; j++) {
    slopes.mu[j] += byA[j] / (1 - beta[j]);
    slopes.beta[j] +=
      (byA[j] * mu[j]) / (1 - beta[j]) ** 2 + (2 * beta[j] * byPredicted[(K + 1) * j]) / (1 - beta[j] ** 2) ** 2;
  }
  addAssetSlopes(parameters, data, sums, slopes);
  return slopes;
}

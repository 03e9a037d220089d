import { indices } from "../../math/vector";
import type { Path, Recursion } from "./parts";

/** Where a recursion's parameters stand in θ, and how many lags of shocks (p) and of variances (q) it has. */
interface Order {
  readonly offset: number;
  readonly p: number;
  readonly q: number;
}

const lagNames = (prefix: string, count: number): string[] => indices(count).map((i) => `${prefix}${i + 1}`);
const weighted = (names: string[], weight: number): [string, number][] => names.map((name) => [name, weight]);
/** Most of a starting weight goes to the first lag. */
const overLags = (total: number, count: number): number[] =>
  indices(count).map((i) => total * (count === 1 ? 1 : i === 0 ? 0.9 : 0.1 / (count - 1)));

/** target[to…] += factor × source[from…], over `count` entries. */
function accumulate(
  target: Float64Array,
  to: number,
  factor: number,
  source: Float64Array,
  from: number,
  count: number,
): void {
  for (let k = 0; k < count; k++) target[to + k] += factor * source[from + k];
}

/**
 * σ²ₜ = ω + Σ (αᵢ + γᵢ·[εₜ₋ᵢ < 0]) ε²ₜ₋ᵢ + Σ βⱼ σ²ₜ₋ⱼ.
 * Bollerslev (1986); with the γ terms, Glosten, Jagannathan and Runkle (1993).
 */
function quadratic({ offset, p, q }: Order, asymmetric: boolean): Recursion {
  const [alphas, gammas, betas] = [lagNames("alpha", p), lagNames("gamma", asymmetric ? p : 0), lagNames("beta", q)];
  const alpha = offset + 1;
  const gamma = alpha + p;
  const beta = gamma + gammas.length;

  /** A shock that was not seen, before the sample or after it, is negative half of the time. */
  function expectedVariance(theta: Float64Array, path: Path, t: number, known: number): number {
    let variance = theta[offset];
    for (let i = 0, s = t - 1; i < p; i++, s--) {
      const seen = s >= 0 && s < known;
      const square = seen ? path.shocks[s] * path.shocks[s] : s < 0 ? path.presample : path.variances[s];
      const negative = seen ? +(path.shocks[s] < 0) : 0.5;
      variance += (theta[alpha + i] + (asymmetric ? negative * theta[gamma + i] : 0)) * square;
    }
    for (let j = 0, s = t - 1; j < q; j++, s--)
      variance += theta[beta + j] * (s < 0 ? path.presample : path.variances[s]);
    return variance;
  }

  return {
    parameters: [
      { name: "omega", lower: 1e-9, unitPower: 2 },
      ...alphas.map((name) => ({ name, lower: 0 })),
      ...gammas.map((name) => ({ name })),
      ...betas.map((name) => ({ name, lower: 0 })),
    ],
    restrictions: gammas.map((name, i) => ({ weights: { [name]: 1, [alphas[i]]: 1 }, bound: 0 })),
    persistenceWeights: Object.fromEntries([...weighted([...alphas, ...betas], 1), ...weighted(gammas, 0.5)]),
    logarithmic: false,
    start: (guess) => [guess.omega, ...overLags(guess.alpha, p), ...gammas.map(() => 0), ...overLags(guess.beta, q)],
    variance: (theta, path, t) => expectedVariance(theta, path, t, t),
    expectedVariance,
    differentiate(theta, path, slopes, t) {
      const size = theta.length;
      const out = slopes.variances;
      const at = t * size;
      for (let k = 0; k < size; k++) out[at + k] = 0;
      out[at + offset] = 1;
      for (let i = 0, s = t - 1; i < p; i++, s--) {
        const square = s < 0 ? path.presample : path.shocks[s] * path.shocks[s];
        const negative = s < 0 ? 0.5 : +(path.shocks[s] < 0);
        const weight = theta[alpha + i] + (asymmetric ? negative * theta[gamma + i] : 0);
        out[at + alpha + i] += square;
        if (asymmetric) out[at + gamma + i] += negative * square;
        if (s < 0) accumulate(out, at, weight, slopes.presample, 0, size);
        else accumulate(out, at, 2 * weight * path.shocks[s], slopes.shocks, s * size, size);
      }
      for (let j = 0, s = t - 1; j < q; j++, s--) {
        out[at + beta + j] += s < 0 ? path.presample : path.variances[s];
        accumulate(out, at, theta[beta + j], s < 0 ? slopes.presample : out, s < 0 ? 0 : s * size, size);
      }
    },
  };
}

/** ln σ²ₜ = ω + Σ αᵢ(|zₜ₋ᵢ| − E|z|) + Σ γᵢ zₜ₋ᵢ + Σ βⱼ ln σ²ₜ₋ⱼ, with no shock before the sample. Nelson (1991). */
function exponential({ offset, p, q }: Order): Recursion {
  const betas = lagNames("beta", q);
  const alpha = offset + 1;
  const gamma = alpha + p;
  const beta = gamma + p;
  return {
    parameters: [
      ...["omega", ...lagNames("alpha", p), ...lagNames("gamma", p)].map((name) => ({ name })),
      ...betas.map((name) => ({ name, lower: 0 })),
    ],
    restrictions: [],
    persistenceWeights: Object.fromEntries(weighted(betas, 1)),
    logarithmic: true,
    start: (guess) => [
      0,
      ...overLags(Math.min(0.3, 2 * guess.alpha), p),
      ...overLags(0, p),
      ...overLags(Math.min(0.98, guess.alpha + guess.beta), q),
    ],
    variance(theta, path, t) {
      let logVariance = theta[offset];
      for (let i = 0, s = t - 1; i < p && s >= 0; i++, s--) {
        const z = path.shocks[s] / Math.sqrt(path.variances[s]);
        logVariance += theta[alpha + i] * (Math.abs(z) - path.meanAbsolute) + theta[gamma + i] * z;
      }
      for (let j = 0, s = t - 1; j < q; j++, s--) {
        logVariance += theta[beta + j] * Math.log(s < 0 ? path.presample : path.variances[s]);
      }
      return Math.exp(logVariance);
    },
    differentiate(theta, path, slopes, t) {
      const size = theta.length;
      const out = slopes.variances;
      const at = t * size;
      for (let k = 0; k < size; k++) out[at + k] = 0;
      out[at + offset] = 1;
      for (let i = 0, s = t - 1; i < p && s >= 0; i++, s--) {
        const volatility = Math.sqrt(path.variances[s]);
        const z = path.shocks[s] / volatility;
        const response = theta[alpha + i] * Math.sign(z) + theta[gamma + i];
        out[at + alpha + i] += Math.abs(z) - path.meanAbsolute;
        out[at + gamma + i] += z;
        accumulate(out, at, -theta[alpha + i], slopes.meanAbsolute, 0, size);
        accumulate(out, at, response / volatility, slopes.shocks, s * size, size);
        accumulate(out, at, (-0.5 * response * z) / path.variances[s], out, s * size, size);
      }
      for (let j = 0, s = t - 1; j < q; j++, s--) {
        const earlier = s < 0 ? path.presample : path.variances[s];
        out[at + beta + j] += Math.log(earlier);
        accumulate(out, at, theta[beta + j] / earlier, s < 0 ? slopes.presample : out, s < 0 ? 0 : s * size, size);
      }
      for (let k = 0; k < size; k++) out[at + k] *= path.variances[t];
    },
  };
}

export const recursions = {
  garch: (order) => quadratic(order, false),
  gjr: (order) => quadratic(order, true),
  egarch: exponential,
} satisfies Record<string, (order: Order) => Recursion>;

import { LOG_TWO_PI } from "../../math/distributions";
import { type Matrix, symmetricOf } from "../../math/matrix";
import { sameValues } from "../../math/vector";
import { mean, variance } from "../../series/moments";
import type { Likelihood } from "./likelihood";

/** Variances are multiplied in runs of this many before one logarithm is taken. */
const LOG_RUN = 16;

/**
 * One pass over the returns for θ = (μ, ω, α, β). Returns −ℓ, and writes its gradient and the lower triangle, by rows,
 * of its Hessian or else of the scores' outer product.
 *
 * With h = σ²ₜ, hᵢ and hᵢⱼ its derivatives, and s = ε²ₜ₋₁, the recursion h = ω + αs + βh₋₁ is differentiated twice, as
 * in Fiorentini, Calzolari and Panattoni (1996). The suffixes m, w, a and b stand for μ, ω, α and β.
 */
function pass(
  returns: Float64Array,
  theta: Float64Array,
  start: { meanShock: number; meanSquare: number },
  gradient: Float64Array,
  triangle: Float64Array,
  scores: boolean,
): number {
  const [mu, omega, alpha, beta] = theta;
  // prettier-ignore
  let s = start.meanSquare, sm = -2 * start.meanShock,
    h = s, hm = sm, hw = 0, ha = 0, hb = 0,
    hmm = 2, ham = 0, hbm = 0, hbw = 0, hba = 0, hbb = 0,
    gm = 0, gw = 0, ga = 0, gb = 0,
    mm = 0, wm = 0, ww = 0, am = 0, aw = 0, aa = 0, bm = 0, bw = 0, ba = 0, bb = 0,
    total = 0, run = 1;

  for (let t = 0; t < returns.length; t++) {
    hmm = 2 * alpha + beta * hmm;
    ham = sm + beta * ham;
    hbm = hm + beta * hbm;
    hbw = hw + beta * hbw;
    hba = ha + beta * hba;
    hbb = 2 * hb + beta * hbb;
    hm = alpha * sm + beta * hm;
    hw = 1 + beta * hw;
    ha = s + beta * ha;
    hb = h + beta * hb;
    h = omega + alpha * s + beta * h;
    const shock = returns[t] - mu;
    s = shock * shock;
    sm = -2 * shock;

    // The period's term is ½(ln h + s/h); `first` and `second` are its derivatives in h.
    const inverse = 1 / h;
    const ratio = s * inverse;
    const pull = shock * inverse;
    const first = 0.5 * inverse * (1 - ratio);
    total += ratio;
    run *= h;
    if (t % LOG_RUN === LOG_RUN - 1) {
      total += Math.log(run);
      run = 1;
    }
    const scoreM = first * hm - pull;
    gm += scoreM;
    gw += first * hw;
    ga += first * ha;
    gb += first * hb;

    // Both matrices have the form second × hᵢhⱼ + curved × hᵢⱼ, with cross terms in the row of μ.
    const second = scores ? first * first : inverse * inverse * (ratio - 0.5);
    const curved = scores ? 0 : first;
    const cross = scores ? -first * pull : pull * inverse;
    const byM = second * hm + cross;
    const byW = second * hw;
    const byA = second * ha;
    mm += (byM + cross) * hm + curved * hmm + (scores ? pull * pull : inverse);
    wm += byM * hw;
    am += byM * ha + curved * ham;
    bm += byM * hb + curved * hbm;
    ww += byW * hw;
    aw += byW * ha;
    bw += byW * hb + curved * hbw;
    aa += byA * ha;
    ba += byA * hb + curved * hba;
    bb += second * hb * hb + curved * hbb;
  }
  gradient.set([gm, gw, ga, gb]);
  triangle.set([mm, wm, ww, am, aw, aa, bm, bw, ba, bb]);
  const value = 0.5 * (total + Math.log(run) + returns.length * LOG_TWO_PI);
  return Number.isFinite(value) ? value : Infinity;
}

/** The normal GARCH(1,1) with a constant mean, the model that most cells fit, with an analytic Hessian. */
export function plainLikelihood(returns: Float64Array): Likelihood {
  const centre = mean(returns);
  const spread = (variance(returns) * (returns.length - 1)) / returns.length;
  const triangle = new Float64Array(10);
  let hessianAt: Float64Array | undefined;

  function evaluate(theta: Float64Array, gradient: Float64Array, scores: boolean): number {
    const meanShock = centre - theta[0];
    hessianAt = scores ? undefined : theta.slice();
    return pass(returns, theta, { meanShock, meanSquare: spread + meanShock ** 2 }, gradient, triangle, scores);
  }

  function matrix(theta: Float64Array, scores: boolean): Matrix {
    if (scores || !hessianAt || !sameValues(hessianAt, theta)) evaluate(theta, new Float64Array(4), scores);
    return symmetricOf(4, (i, j) => triangle[(i * (i + 1)) / 2 + j]);
  }

  return {
    objective: (theta, gradient) => evaluate(theta, gradient, false),
    hessian: (theta) => matrix(theta, false),
    scoreProducts: (theta) => matrix(theta, true),
    exact: true,
  };
}

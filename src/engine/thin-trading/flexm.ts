// The flexible multivariate GARCH of Ledoit, Santa-Clara and Wolf (2003): hᵢⱼ,ₜ = cᵢⱼ + aᵢⱼ εᵢ,ₜ₋₁εⱼ,ₜ₋₁ + bᵢⱼ hᵢⱼ,ₜ₋₁.
import { remember } from "../cache";
import { atLeast, atMost } from "../math/constrained-step";
import { type Matrix, symmetricOf, zeros } from "../math/matrix";
import { minimize } from "../math/minimize";
import { nearestWithSameDiagonal } from "../math/semidefinite";
import { clamp, dot, indices, scaled } from "../math/vector";
import { mapWithProgress } from "../progress";
import type { GarchFit } from "../volatility/garch/fit";

/** The matrices C, A and B, in the unit of the returns, with each series' mean. */
export interface FlexmFit {
  readonly means: Float64Array;
  readonly c: Matrix;
  readonly a: Matrix;
  readonly b: Matrix;
}

/** One series' GARCH(1,1), on shocks of unit mean square. */
export interface Margin {
  readonly shocks: Float64Array;
  readonly variances: Float64Array;
  readonly c: number;
  readonly a: number;
  readonly b: number;
}

/**
 * The bivariate normal's negative log-likelihood in the pair's (c, a, b), the two variances being given. Writes the
 * gradient, and the lower triangle of the information matrix.
 */
export function pairLikelihood(
  x: Margin,
  y: Margin,
  theta: Float64Array,
  gradient: Float64Array,
  information: Float64Array,
): number {
  const [c, a, b] = theta;
  // prettier-ignore
  let product = dot(x.shocks, y.shocks) / x.shocks.length, h = product, hc = 0, ha = 0, hb = 0,
    total = 0, run = 1, gc = 0, ga = 0, gb = 0, cc = 0, ac = 0, aa = 0, bc = 0, ba = 0, bb = 0;
  for (let t = 0; t < x.shocks.length; t++) {
    hc = 1 + b * hc;
    ha = product + b * ha;
    hb = h + b * hb;
    h = c + a * product + b * h;
    product = x.shocks[t] * y.shocks[t];
    const both = x.variances[t] * y.variances[t];
    const determinant = both - h * h;
    if (!(determinant > 1e-9 * both)) return Infinity;
    const inverse = 1 / determinant;
    const distance =
      (x.shocks[t] ** 2 * y.variances[t] + y.shocks[t] ** 2 * x.variances[t] - 2 * h * product) * inverse;
    total += distance;
    // One logarithm serves several periods.
    run *= determinant;
    if (t % 8 === 7) [total, run] = [total + Math.log(run), 1];
    const slope = (h * (distance - 1) - product) * inverse;
    const weight = (both + h * h) * inverse * inverse;
    // prettier-ignore
    {
      gc += slope * hc; ga += slope * ha; gb += slope * hb;
      cc += weight * hc * hc; ac += weight * ha * hc; aa += weight * ha * ha;
      bc += weight * hb * hc; ba += weight * hb * ha; bb += weight * hb * hb;
    }
  }
  gradient.set([gc, ga, gb]);
  information.set([cc, ac, aa, bc, ba, bb]);
  return 0.5 * (total + Math.log(run));
}

/** The pairwise step. |c|, a and b stay within the geometric means of the two series' own, so the pair stays valid. */
function fitPair(x: Margin, y: Margin): Float64Array {
  const [mostC, mostA, mostB] = (["c", "a", "b"] as const).map((key) => Math.sqrt(x[key] * y[key]));
  const correlation = dot(x.shocks, y.shocks) / x.shocks.length;
  // Series that repeat each other have no likelihood, and their own parameters are the answer.
  if (Math.abs(correlation) > 1 - 1e-7) return Float64Array.of(Math.sign(correlation) * mostC, mostA, mostB);
  const information = new Float64Array(6);
  const objective = (theta: Float64Array, gradient: Float64Array): number =>
    pairLikelihood(x, y, theta, gradient, information);
  const curvature = (theta: Float64Array): Matrix => {
    objective(theta, new Float64Array(3));
    return symmetricOf(3, (i, j) => information[(i * (i + 1)) / 2 + j]);
  };
  const constraints = [
    atLeast(3, 0, -mostC),
    atMost(3, 0, mostC),
    atLeast(3, 1, 0),
    atMost(3, 1, mostA),
    atLeast(3, 2, 0),
    atMost(3, 2, mostB),
  ];
  const [a, b] = [0.7 * mostA, mostB];
  const start = Float64Array.of(clamp(correlation * (1 - a - b), -0.99 * mostC, 0.99 * mostC), a, b);
  return minimize({ objective, curvature, constraints }, start).x;
}

function estimate(fits: readonly GarchFit[]): FlexmFit {
  const size = fits.length;
  const units = fits.map(({ path }) => Math.sqrt(path.presample));
  const margins = fits.map(({ path, theta: [, c, a, b] }, i): Margin => {
    const unit = units[i];
    return {
      shocks: scaled(path.shocks, 1 / unit),
      variances: scaled(path.variances, unit ** -2),
      c: c / unit ** 2,
      a,
      b,
    };
  });
  const [d, a, b] = [zeros(size), zeros(size), zeros(size)];
  mapWithProgress(indices(size), (i) => {
    for (let j = 0; j <= i; j++) {
      const theta = i === j ? [margins[i].c, margins[i].a, margins[i].b] : fitPair(margins[i], margins[j]);
      [theta[0] / (1 - theta[2]), theta[1], theta[2]].forEach(
        (value, k) => ([d, a, b][k][i][j] = [d, a, b][k][j][i] = value),
      );
    }
  });
  // Every forecast is positive semidefinite if D = C ÷ (1 − B), A and B are. Each moves to the nearest that is.
  const [validD, validA, validB] = [d, a, b].map((matrix) => nearestWithSameDiagonal(matrix, 1e-4));
  return {
    means: Float64Array.from(fits, ({ theta }) => theta[0]),
    c: symmetricOf(size, (i, j) => units[i] * units[j] * validD[i][j] * (1 - validB[i][j])),
    a: validA,
    b: validB,
  };
}

/** From each series' normal GARCH(1,1) on the same rows. */
export function fitFlexm(fits: readonly GarchFit[]): FlexmFit {
  return remember(
    "flexm",
    fits.map(({ returns }) => returns),
    () => estimate(fits),
  );
}

/** hᵢⱼ for each period and the next. Before the sample, h and the product are the mean product of the `fitted` rows. */
export function covariancePath(
  fit: FlexmFit,
  columns: readonly Float64Array[],
  i: number,
  j: number,
  fitted = columns[0].length,
): Float64Array {
  const [x, y] = [i, j].map((k) => scaled(columns[k], 1, -fit.means[k]));
  const [c, a, b] = [fit.c[i][j], fit.a[i][j], fit.b[i][j]];
  const path = new Float64Array(x.length + 1);
  let product = dot(x, y, fitted) / fitted;
  for (let t = 0, h = product; t <= x.length; product = x[t] * y[t++]) path[t] = h = c + a * product + b * h;
  return path;
}

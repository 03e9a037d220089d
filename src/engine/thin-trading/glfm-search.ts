// The latent factor model's parameters as one vector for the optimiser, on returns scaled to a mean square of 1.
import { crossProducts } from "../math/cross-products";
import { type BoxProblem, minimizeInBox } from "../math/lbfgs";
import { apply, type Matrix, matrixOf, symmetricOf } from "../math/matrix";
import type { Minimum } from "../math/minimize";
import { addScaled, dot, indices, scaled, vectorOf } from "../math/vector";
import { Filtering, type GlfmParameters, observationsOf, runFilter, zeroParameters } from "./glfm-filter";
import { filterGradient } from "./glfm-gradient";
import { K } from "./small-matrix";

/** δ stays above this share of the series' mean square. An index in the table drives its own toward 0. */
const SPECIFIC_FLOOR = 1e-3;
const MOST_BETA = 0.99;
const MOST_PERSISTENCE = 0.999;
/** For each factor: β, μ, the persistence φ + γ, and γ's share of it. So simple bounds keep α, φ and γ positive. */
export const DYNAMICS = 4;

/** The leading eigenvectors, each times the root of its eigenvalue, by subspace iteration. */
function principalComponents(matrix: Matrix, count: number): Matrix {
  const vectors = matrixOf(
    count,
    matrix.length,
    (k, i) => 1 + k * Math.sin((k + 1) * (1 + matrix[i].reduce((a, b) => a + b))),
  );
  for (let iteration = 0; iteration < 60; iteration++) {
    vectors.forEach((vector, k) => {
      // A pairwise matrix may have negative eigenvalues. The shift keeps them from leading.
      const next = apply(matrix, vector).map((value, i) => value + vector[i]);
      for (const earlier of vectors.slice(0, k)) addScaled(next, -dot(earlier, next), earlier);
      vector.set(scaled(next, 1 / (Math.sqrt(dot(next, next)) || 1)));
    });
  }
  return vectors.map((vector) => scaled(vector, Math.sqrt(Math.max(0.01, dot(vector, apply(matrix, vector))))));
}

export class GlfmSearch {
  private readonly assets: number;
  private readonly width: number;

  constructor(
    private readonly columns: readonly Float64Array[],
    private readonly factors: number,
  ) {
    this.assets = columns.length;
    this.width = factors + 1;
  }

  /** Each asset has its loadings and then ln δ. The dynamics follow. */
  placeOfAsset(i: number): number {
    return this.width * i;
  }

  placeOfFactor(k: number): number {
    return this.width * this.assets + DYNAMICS * k;
  }

  private vector(ofAsset: (i: number) => number[], ofFactor: (k: number) => number[]): Float64Array {
    return Float64Array.from([...indices(this.assets).flatMap(ofAsset), ...indices(this.factors).flatMap(ofFactor)]);
  }

  parametersAt(x: Float64Array): GlfmParameters {
    const parameters = zeroParameters(this.assets);
    for (let i = 0; i < this.assets; i++) {
      for (let k = 0; k < this.factors; k++) parameters.loadings[K * i + k] = x[this.placeOfAsset(i) + k];
      parameters.specific[i] = Math.exp(x[this.placeOfAsset(i) + this.factors]);
    }
    for (let k = 0; k < this.factors; k++) {
      const [beta, mu, persistence, share] = x.subarray(this.placeOfFactor(k));
      [parameters.beta[k], parameters.mu[k]] = [beta, mu];
      [parameters.phi[k], parameters.gamma[k]] = [persistence * (1 - share), persistence * share];
    }
    return parameters;
  }

  /** Principal components of the mean products that each pair shares, shrunk where they share few days. */
  start(): Float64Array {
    const products = crossProducts(
      this.columns.map((column) => column.map((value) => value || 0)),
      1,
    );
    const shared = crossProducts(
      this.columns.map((column) => column.map((value) => +!Number.isNaN(value))),
      1,
    );
    const offDiagonal = symmetricOf(this.assets, (i, j) => (i === j ? 0.3 : products[i][j] / (shared[i][j] + 30)));
    const components = principalComponents(offDiagonal, this.factors);
    return this.vector(
      (i) => {
        const loadings = components.map((component) => component[i]);
        return [...loadings, Math.log(Math.max(0.1, 1 - Math.hypot(...loadings) ** 2))];
      },
      () => [0.05, 0, 0.9, 0.12],
    );
  }

  /**
   * The maximum likelihood. It barely changes as the factors are rotated or rescaled, and a search creeps along that
   * curved valley if it must move every loading in step. So the loadings are written as Λ·B, and the few entries of the
   * square matrix B are searched too.
   */
  solve(): Minimum {
    const { assets, factors } = this;
    const { objective, lower, upper, scales } = this.problem();
    const size = lower.length;
    const extended = (x: Float64Array, entry: (j: number, k: number) => number): Float64Array =>
      vectorOf(size + factors * factors, (place) =>
        place < size ? x[place] : entry(Math.floor((place - size) / factors), (place - size) % factors),
      );
    /** Calls `visit` with the places of Λᵢⱼ, of Bⱼₖ and of the loading (i, k) that their product is part of. */
    const eachTerm = (visit: (own: number, mixing: number, loading: number) => void): void => {
      for (let i = 0; i < assets; i++) {
        const at = this.placeOfAsset(i);
        for (let j = 0; j < factors; j++)
          for (let k = 0; k < factors; k++) visit(at + j, size + factors * j + k, at + k);
      }
    };
    const mixed = (y: Float64Array): Float64Array => {
      const x = y.slice(0, size);
      eachTerm((own) => (x[own] = 0));
      eachTerm((own, mixing, loading) => (x[loading] += y[own] * y[mixing]));
      return x;
    };
    const slopes = new Float64Array(size);
    const minimum = minimizeInBox(
      {
        objective(y, gradient) {
          const value = objective(mixed(y), slopes);
          gradient.fill(0).set(slopes);
          eachTerm((own) => (gradient[own] = 0));
          eachTerm((own, mixing, loading) => {
            gradient[own] += slopes[loading] * y[mixing];
            gradient[mixing] += slopes[loading] * y[own];
          });
          return value;
        },
        lower: extended(lower, () => -Infinity),
        upper: extended(upper, () => Infinity),
        scales: (y) => extended(scales(y.subarray(0, size)), () => 4 / this.columns[0].length),
      },
      extended(this.start(), (j, k) => +(j === k)),
    );
    return { ...minimum, x: mixed(minimum.x) };
  }

  problem(): BoxProblem {
    const { assets, factors } = this;
    const data = observationsOf(this.columns);
    const state = new Filtering(this.columns[0].length);
    const bounds = (side: number): Float64Array =>
      this.vector(
        () => [...indices(factors).map(() => side * 100), side < 0 ? Math.log(SPECIFIC_FLOOR) : 5],
        () => [side * MOST_BETA, side * 100, side < 0 ? 0 : MOST_PERSISTENCE, side < 0 ? 0 : 1],
      );
    return {
      lower: bounds(-1),
      upper: bounds(1),
      objective: (x, gradient) => {
        const parameters = this.parametersAt(x);
        const logLikelihood = runFilter(parameters, data, state);
        if (logLikelihood === -Infinity) return Infinity;
        const slopes = filterGradient(parameters, data, state);
        for (let i = 0; i < assets; i++) {
          for (let k = 0; k < factors; k++) gradient[this.placeOfAsset(i) + k] = slopes.loadings[K * i + k];
          gradient[this.placeOfAsset(i) + factors] = slopes.specific[i] * parameters.specific[i];
        }
        for (let k = 0; k < factors; k++) {
          const [, , persistence, share] = x.subarray(this.placeOfFactor(k));
          const [byPhi, byGamma] = [slopes.phi[k], slopes.gamma[k]];
          gradient.set(
            [slopes.beta[k], slopes.mu[k], (1 - share) * byPhi + share * byGamma, persistence * (byGamma - byPhi)],
            this.placeOfFactor(k),
          );
        }
        return -logLikelihood;
      },
      // As in a regression on known factors: a loading has the variance δ/n, and ln δ has 2/n. A tiny δ says less than
      // that, since its asset then defines the factors.
      scales: (x) =>
        vectorOf(x.length, (place) => {
          const i = Math.floor(place / this.width);
          if (i >= assets) return [2, 2, 1, 1][(place - this.placeOfFactor(0)) % DYNAMICS] / state.days;
          const specific = Math.exp(x[this.placeOfAsset(i) + factors]);
          return (place % this.width < factors ? Math.max(0.2, specific) : 2 + 0.02 / specific ** 1.5) / data.counts[i];
        }),
    };
  }
}

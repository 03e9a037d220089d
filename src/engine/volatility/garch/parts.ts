// A GARCH model is three independent parts: a drift, a variance recursion and an innovation's distribution.
// Each reads its own parameters from one vector θ, from its `offset` on, and knows its own derivatives.
import type { Random } from "../../math/random";
import type { TailRisk } from "../../math/tail-shapes";

/** Bounds and starts refer to returns scaled to unit variance. */
export interface Parameter {
  readonly name: string;
  readonly lower?: number;
  readonly upper?: number;
  /** The parameter grows as the returns' unit to this power: 1 for a mean, 2 for a variance. */
  readonly unitPower?: number;
}

/** Σ weights[name] × parameter ≥ bound. */
export interface Restriction {
  readonly weights: Readonly<Record<string, number>>;
  readonly bound: number;
}

/** The shocks ε and variances σ² so far. */
export interface Path {
  readonly shocks: Float64Array;
  readonly variances: Float64Array;
  /** Stands for ε² and σ² before the sample. */
  presample: number;
  /** E|z|. */
  meanAbsolute: number;
}

/** The derivatives of a path with respect to θ. Those of period t start at index t × θ.length. */
export interface PathSlopes {
  readonly shocks: Float64Array;
  readonly variances: Float64Array;
  readonly presample: Float64Array;
  readonly meanAbsolute: Float64Array;
}

/** The expected return is linear in its parameters: Σ θᵢ × termᵢ. Drift parameters come first in θ. */
export interface Drift {
  readonly parameters: readonly Parameter[];
  term(index: number, previousReturn: number, variance: number): number;
  /** The index of the parameter that multiplies the previous return, if any. */
  readonly onPreviousReturn?: number;
  /** The index of the parameter that multiplies the variance, if any. */
  readonly onVariance?: number;
}

/** A start for the search, as the sums of the α and β of a plain GARCH. */
export interface Guess {
  readonly omega: number;
  readonly alpha: number;
  readonly beta: number;
}

export interface Recursion {
  readonly parameters: readonly Parameter[];
  readonly restrictions: readonly Restriction[];
  /** Persistence is the sum of these weights × their parameters. */
  readonly persistenceWeights: Readonly<Record<string, number>>;
  /** The recursion is on ln σ², so a change of unit shifts ω instead of scaling it. */
  readonly logarithmic: boolean;
  start(guess: Guess): number[];
  /** σ²ₜ from the periods before t. */
  variance(theta: Float64Array, path: Path, t: number): number;
  /** Writes ∂σ²ₜ/∂θ. */
  differentiate(theta: Float64Array, path: Path, slopes: PathSlopes, t: number): void;
  /** E[σ²ₜ] when shocks from `known` on have not been seen. Absent where only simulation gives it. */
  expectedVariance?(theta: Float64Array, path: Path, t: number, known: number): number;
}

/** A distribution of mean 0 and variance 1, at one value of its shape parameter. */
export interface Density {
  /** Returns ln f(z), and writes ∂ln f/∂z and ∂ln f/∂shape to `slopes`. */
  logDensity(z: number, slopes: Float64Array): number;
  readonly meanAbsolute: number;
  readonly meanAbsoluteSlope: number;
  tail(confidence: number): TailRisk;
  draw(random: Random): number;
}

export interface Innovation {
  /** Its one shape parameter, if it has any, comes last in θ. */
  readonly shape?: Parameter & { readonly lower: number; readonly start: number };
  at(shape: number): Density;
}

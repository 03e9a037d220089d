import { BadInput } from "../../errors";
import { atLeast, atMost, type Inequality, slack } from "../../math/constrained-step";
import { apply, type Matrix, matrixOf, transpose } from "../../math/matrix";
import { combine, dot, indices, largestMagnitude, plus, scaled, unitVector } from "../../math/vector";
import { type GarchModel, type GarchSpec, overParameters } from "./model";

/** A stationary fit keeps its persistence at or below this. */
export const MOST_PERSISTENCE = 1 - 1e-6;

/** x ↦ matrix × x + shift. */
export interface AffineMap {
  readonly matrix: Matrix;
  readonly shift: Float64Array;
}

export function mapPoint({ matrix, shift }: AffineMap, x: Float64Array): Float64Array {
  return plus(apply(matrix, x), shift);
}

/** How θ changes when the returns are multiplied by `scale`. On logarithms, ω gains (1 − Σβ) ln scale². */
export function changeOfUnit(model: GarchModel, scale: number): AffineMap {
  const size = model.parameters.length;
  const matrix = model.parameters.map(({ unitPower = 0 }, i) => unitVector(size, i, scale ** unitPower));
  const shift = new Float64Array(size);
  if (model.recursion.logarithmic) {
    const omega = model.drift.parameters.length;
    shift[omega] = 2 * Math.log(scale);
    matrix[omega] = plus(matrix[omega], overParameters(model, model.recursion.persistenceWeights), -shift[omega]);
  }
  return { matrix, shift };
}

/** The parameters that the search may move, on returns of unit variance. */
export interface SearchSpace {
  /** Their places in θ. */
  readonly free: readonly number[];
  /** From them to the whole of θ. */
  readonly toTheta: AffineMap;
  readonly constraints: readonly Inequality[];
}

function constraintsOf(model: GarchModel, stationary: boolean): Inequality[] {
  const size = model.parameters.length;
  const bounds = model.parameters.flatMap(({ lower, upper }, i) => [
    ...(lower === undefined ? [] : [atLeast(size, i, lower)]),
    ...(upper === undefined ? [] : [atMost(size, i, upper)]),
  ]);
  const restrictions = model.recursion.restrictions.map(({ weights, bound }) => ({
    normal: overParameters(model, weights),
    bound,
  }));
  const persistence = overParameters(model, model.recursion.persistenceWeights);
  return [
    ...bounds,
    ...restrictions,
    ...(stationary ? [{ normal: scaled(persistence, -1), bound: -MOST_PERSISTENCE }] : []),
  ];
}

export function impossibleValues({ fixed }: GarchSpec): BadInput {
  const values = Object.entries(fixed).map(([name, value]) => `${name}=${value}`);
  return new BadInput("impossibleParameters", { list: values.join("; ") });
}

/** `scale` is the returns' volatility, by which they are divided. */
export function searchSpace(model: GarchModel, spec: GarchSpec, scale: number): SearchSpace {
  const names = model.parameters.map(({ name }) => name);
  const stranger = Object.keys(spec.fixed).find((name) => !names.includes(name));
  if (stranger) throw new BadInput("noSuchParameter", { name: stranger, list: names.join(", ") });
  const isFixed = (i: number): boolean => names[i] in spec.fixed;
  const free = indices(names.length).filter((i) => !isFixed(i));

  // A fixed value is in the user's unit. Its scaled value can depend on free parameters, as EGARCH's ω does on β.
  const toScaled = changeOfUnit(model, 1 / scale);
  const matrix = matrixOf(names.length, free.length, (i, k) =>
    isFixed(i) ? toScaled.matrix[i][free[k]] : +(i === free[k]),
  );
  const shift = mapPoint(toScaled, overParameters(model, spec.fixed)).map((value, i) => (isFixed(i) ? value : 0));

  const constraints: Inequality[] = [];
  for (const constraint of constraintsOf(model, spec.stationary)) {
    const normal = combine(matrix, constraint.normal);
    if (largestMagnitude(normal) > 0)
      constraints.push({ normal, bound: constraint.bound - dot(constraint.normal, shift) });
    // Fixed values may sit on the edge itself, as RiskMetrics' ω = 0 and α + β = 1 do.
    else if (slack(constraint, shift) < -2 * (1 - MOST_PERSISTENCE)) throw impossibleValues(spec);
  }
  return { free, toTheta: { matrix, shift }, constraints };
}

/** The directions in θ along which the free parameters move, one a row. */
export function freeDirections(space: SearchSpace): Matrix {
  return transpose(space.toTheta.matrix);
}

import type { Drift, Parameter } from "./parts";

const mu: Parameter = { name: "mu", unitPower: 1 };

export const drifts = {
  /** μ */
  constant: { parameters: [mu], term: () => 1 },
  zero: { parameters: [], term: () => 0 },
  /** μ + φ rₜ₋₁. The return before the sample is the sample's mean. */
  ar1: {
    parameters: [mu, { name: "phi", lower: -0.9999, upper: 0.9999 }],
    term: (index, previousReturn) => (index === 0 ? 1 : previousReturn),
    onPreviousReturn: 1,
  },
  /** μ + premium × σ²ₜ. Engle, Lilien and Robins (1987). */
  "in-mean": {
    parameters: [mu, { name: "premium", unitPower: -1 }],
    term: (index, _, variance) => (index === 0 ? 1 : variance),
    onVariance: 1,
  },
} satisfies Record<string, Drift>;

export function expectedReturn(drift: Drift, theta: Float64Array, previousReturn: number, variance: number): number {
  let total = 0;
  for (let i = 0; i < drift.parameters.length; i++) total += theta[i] * drift.term(i, previousReturn, variance);
  return total;
}

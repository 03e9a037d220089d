import { normalDensity, normalQuantile, studentDensity, studentQuantile } from "./distributions";

/** VaR and CVaR at one confidence, as positive losses. CVaR is Infinity where the tail has no mean. */
export interface TailRisk {
  readonly var: number;
  readonly cvar: number;
}

/** factor × risk − drift: the risk of a loss scaled by `factor`, after an expected profit of `drift`. */
export function scaleRisk(risk: TailRisk, factor: number, drift = 0): TailRisk {
  return { var: factor * risk.var - drift, cvar: factor * risk.cvar - drift };
}

/** The standard normal's: VaR = z, CVaR = φ(z)/(1 − c). */
export function normalTail(confidence: number): TailRisk {
  const z = normalQuantile(confidence);
  return { var: z, cvar: normalDensity(z) / (1 - confidence) };
}

/**
 * Student's t of unit scale: VaR = q, CVaR = f(q)/(1 − c) × (ν + q²)/(ν − 1).
 * McNeil, Frey and Embrechts (2005), "Quantitative Risk Management", example 2.19.
 */
export function studentTail(confidence: number, df: number): TailRisk {
  const q = studentQuantile(confidence, df);
  return { var: q, cvar: ((studentDensity(q, df) / (1 - confidence)) * (df + q * q)) / (df - 1) };
}

/** Student's t of unit variance. */
export function standardizedStudentTail(confidence: number, df: number): TailRisk {
  return scaleRisk(studentTail(confidence, df), Math.sqrt((df - 2) / df));
}

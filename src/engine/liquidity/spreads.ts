/** (high − low) / midpoint. For an ask and a bid it is the relative spread. */
function rangeSpread(high: Float64Array, low: Float64Array): Float64Array {
  return high.map((top, t) => (top - low[t]) / ((top + low[t]) / 2));
}

/**
 * The spread from the ranges of each day and the day before: volatility grows with time and the spread does not.
 * β = the sum of both days' ln²(high/low), γ = ln²(high/low) over the two days together,
 * α = (√(2β) − √β)/(3 − 2√2) − √(γ/(3 − 2√2)), and the spread is 2(eᵅ − 1)/(1 + eᵅ), or 0 if that is negative.
 * Corwin and Schultz (2012), equations 14 and 18.
 */
function corwinSchultzSpread(high: Float64Array, low: Float64Array): Float64Array {
  const k = 3 - 2 * Math.SQRT2;
  return high.map((_, t) => {
    if (t === 0) return NaN;
    const beta = Math.log(high[t] / low[t]) ** 2 + Math.log(high[t - 1] / low[t - 1]) ** 2;
    const gamma = Math.log(Math.max(high[t], high[t - 1]) / Math.min(low[t], low[t - 1])) ** 2;
    const alpha = (Math.sqrt(2 * beta) - Math.sqrt(beta)) / k - Math.sqrt(gamma / k);
    return Math.max(0, 2 * Math.tanh(alpha / 2));
  });
}

export const spreadMethods = { range: rangeSpread, "corwin-schultz": corwinSchultzSpread };

import { chiSquareQuantile, digamma, gammaSurvival, LOG_TWO_PI, logGamma } from "../../math/distributions";
import { normalTail, standardizedStudentTail } from "../../math/tail-shapes";
import type { Density, Innovation } from "./parts";

const normalDensity: Density = {
  logDensity(z, slopes) {
    slopes[0] = -z;
    return -0.5 * (LOG_TWO_PI + z * z);
  },
  meanAbsolute: Math.sqrt(2 / Math.PI),
  meanAbsoluteSlope: 0,
  tail: normalTail,
  draw: (random) => random.normal(),
};

/** f(z) = Γ((ν+1)/2) / (Γ(ν/2) √(π(ν−2))) × (1 + z²/(ν−2))^−(ν+1)/2. Bollerslev (1987). */
function studentDensity(nu: number): Density {
  const logConstant = logGamma((nu + 1) / 2) - logGamma(nu / 2) - 0.5 * Math.log(Math.PI * (nu - 2));
  const constantSlope = 0.5 * (digamma((nu + 1) / 2) - digamma(nu / 2) - 1 / (nu - 2));
  const meanAbsolute = (2 * (nu - 2) * Math.exp(logConstant)) / (nu - 1);
  return {
    logDensity(z, slopes) {
      const logKernel = Math.log(1 + (z * z) / (nu - 2));
      const pull = ((nu + 1) * z) / (nu - 2 + z * z);
      slopes[0] = -pull;
      slopes[1] = constantSlope - 0.5 * logKernel + (0.5 * pull * z) / (nu - 2);
      return logConstant - 0.5 * (nu + 1) * logKernel;
    },
    meanAbsolute,
    meanAbsoluteSlope: meanAbsolute * (constantSlope + 1 / (nu - 2) - 1 / (nu - 1)),
    tail: (confidence) => standardizedStudentTail(confidence, nu),
    draw: (random) => random.normal() * random.studentScale(nu),
  };
}

/** f(z) = ν/(2s Γ(1/ν)) × exp(−|z/s|^ν), with s² = Γ(1/ν)/Γ(3/ν), so |z/s|^ν is gamma(1/ν). Nelson (1991). */
function generalizedErrorDensity(nu: number): Density {
  const logScale = 0.5 * (logGamma(1 / nu) - logGamma(3 / nu));
  const logScaleSlope = (3 * digamma(3 / nu) - digamma(1 / nu)) / (2 * nu * nu);
  const scale = Math.exp(logScale);
  const logConstant = Math.log(nu / 2) - logScale - logGamma(1 / nu);
  const constantSlope = 1 / nu - logScaleSlope + digamma(1 / nu) / (nu * nu);
  const meanAbsolute = Math.exp(logScale + logGamma(2 / nu) - logGamma(1 / nu));
  return {
    logDensity(z, slopes) {
      const logRatio = z === 0 ? 0 : Math.log(Math.abs(z)) - logScale;
      const power = z === 0 ? 0 : Math.exp(nu * logRatio);
      slopes[0] = z === 0 ? 0 : (-nu * power) / z;
      slopes[1] = constantSlope - power * (logRatio - nu * logScaleSlope);
      return logConstant - power;
    },
    meanAbsolute,
    meanAbsoluteSlope: meanAbsolute * (logScaleSlope + (digamma(1 / nu) - 2 * digamma(2 / nu)) / (nu * nu)),
    tail(confidence) {
      const power = chiSquareQuantile(2 * confidence - 1, 2 / nu) / 2;
      const cvar = (meanAbsolute * gammaSurvival(power, 2 / nu)) / (2 * (1 - confidence));
      return { var: scale * power ** (1 / nu), cvar };
    },
    draw: (random) => (random.uniform() < 0.5 ? -scale : scale) * random.gamma(1 / nu) ** (1 / nu),
  };
}

export const innovations = {
  normal: { at: () => normalDensity },
  t: { shape: { name: "nu", lower: 2.05, upper: 500, start: 6 }, at: studentDensity },
  ged: { shape: { name: "nu", lower: 0.5, upper: 50, start: 1.4 }, at: generalizedErrorDensity },
} satisfies Record<string, Innovation>;

import { NoAnswer, requireRows } from "../../errors";
import { atLeast, atMost } from "../../math/constrained-step";
import { digamma, logGamma } from "../../math/distributions";
import { minimize, type Objective } from "../../math/minimize";
import { median } from "../../math/select";
import { scaleRisk, standardizedStudentTail, studentTail } from "../../math/tail-shapes";
import { scaled } from "../../math/vector";
import { mean } from "../../series/moments";
import type { RiskMethod } from "../model";
import { estimateMoments } from "../moment-model";
import { COARSE_SEARCH, completeHistory, historyScenarios, includedMeans, scenarioModel } from "../scenario-model";

const [FEWEST_DF, MOST_DF] = [1.1, 500];
const FEWEST_VALUES = 10;
/** With more equal values than this, the likelihood grows without bound on a spike at that value. */
const MOST_EQUAL = 0.25;

function largestShareEqual(values: Float64Array): number {
  const sorted = values.slice().sort();
  let [run, longest] = [0, 0];
  sorted.forEach((value, i) => (longest = Math.max(longest, (run = value === sorted[i - 1] ? run + 1 : 1))));
  return longest / values.length;
}

/** The negative log-likelihood in (location, ln scale, ln ν). */
export function studentObjective(values: Float64Array): Objective {
  const n = values.length;
  return ([location, logScale, logDf], gradient) => {
    const [scale, df] = [Math.exp(logScale), Math.exp(logDf)];
    let [logKernels, pulls, moments] = [0, 0, 0];
    for (let t = 0; t < n; t++) {
      const z = (values[t] - location) / scale;
      const pull = ((df + 1) * z) / (df + z * z);
      logKernels += Math.log(1 + (z * z) / df);
      pulls += pull;
      moments += pull * z;
    }
    gradient[0] = -pulls / scale;
    gradient[1] = n - moments;
    gradient[2] = 0.5 * (df * (logKernels + n * (digamma(df / 2) - digamma((df + 1) / 2))) + n - moments);
    return n * (logScale + 0.5 * logDf + logGamma(df / 2) - logGamma((df + 1) / 2)) + 0.5 * (df + 1) * logKernels;
  };
}

/** Student's t by maximum likelihood. */
export function fitStudent(values: Float64Array): { location: number; scale: number; df: number } {
  requireRows(values.length, FEWEST_VALUES);
  const equal = largestShareEqual(values);
  if (equal > MOST_EQUAL) throw new NoAnswer("staleStudent", { percent: Math.ceil(100 * equal) });
  const centre = median(values);
  const unit = median(values.map((value) => Math.abs(value - centre)));
  const constraints = [atLeast(3, 2, Math.log(FEWEST_DF)), atMost(3, 2, Math.log(MOST_DF))];
  const objective = studentObjective(scaled(values, 1 / unit, -centre / unit));
  const { x, converged } = minimize({ objective, constraints }, Float64Array.of(0, 0.3, Math.log(5)));
  if (!converged) throw new NoAnswer("notConverged");
  return { location: centre + unit * x[0], scale: unit * Math.exp(x[1]), df: Math.exp(x[2]) };
}

/** With `df`, a t with the sample's variance. Without, the t that fits the portfolio's own profits best. */
export const student: RiskMethod = {
  estimate(data, settings) {
    const { confidence, df, horizon } = settings;
    if (df !== undefined) return estimateMoments(data, "sample", standardizedStudentTail(confidence, df), settings);
    return scenarioModel(historyScenarios(completeHistory(data, settings)), {
      risk(profits) {
        const fit = fitStudent(profits);
        return scaleRisk(
          studentTail(confidence, fit.df),
          fit.scale * Math.sqrt(horizon),
          includedMeans(settings) * mean(profits),
        );
      },
      meanMultiple: includedMeans(settings),
      search: COARSE_SEARCH,
    });
  },
  track(window, settings) {
    const fitted = student.estimate(window, settings);
    return (later) => (settings.df === undefined ? fitted : student.estimate(later, settings));
  },
};

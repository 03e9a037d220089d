import { simulatedRisk } from "../empirical";
import type { RiskMethod } from "../model";
import { estimateMoments } from "../moment-model";
import { byTailWeights, COARSE_SEARCH, scenarioModel } from "../scenario-model";
import { Simulation } from "../simulation";

const UNIT_VARIANCE = { names: [""], matrix: [Float64Array.of(1)] };

/** The historical method on simulated returns. */
export const monteCarlo: RiskMethod = {
  estimate: (data, settings) =>
    scenarioModel(new Simulation(data, settings), {
      risk: (profits) => simulatedRisk(profits, settings),
      ...byTailWeights(settings.confidence),
      search: COARSE_SEARCH,
    }),
  track(window, settings) {
    if (settings.revalue) {
      const fitted = monteCarlo.estimate(window, settings);
      return () => fitted;
    }
    // With the same draws each day, only the volatility that scales them changes.
    const shape = monteCarlo.estimate(UNIT_VARIANCE, { ...settings, mean: "exclude" }).risk(Float64Array.of(1));
    return (later) => estimateMoments(later, "sample", shape, settings);
  },
  revaluesItself: true,
};

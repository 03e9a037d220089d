import { scaleRisk } from "../../math/tail-shapes";
import { empiricalRisk } from "../empirical";
import type { RiskMethod } from "../model";
import { byTailWeights, FINE_SEARCH, rawHistory, scenarioModel } from "../scenario-model";

/** Today's positions under each past period's returns. */
export const historical: RiskMethod = {
  estimate: (data, settings) =>
    scenarioModel(rawHistory(data, settings), {
      risk: (profits) => scaleRisk(empiricalRisk(profits, settings), Math.sqrt(settings.horizon)),
      ...byTailWeights(settings.confidence),
      search: FINE_SEARCH,
    }),
};

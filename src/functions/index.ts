import * as data from "./data";
import * as decomposition from "./decomposition";
import { NAMESPACE, type WorksheetFunction } from "./define";
import { garch, garchForecast } from "./garch";
import * as liquidity from "./liquidity";
import { frontier, optimize, tracking } from "./optimization";
import * as risk from "./value-at-risk";

export interface Family {
  readonly title: string;
  readonly functions: readonly WorksheetFunction[];
}

export const families: readonly Family[] = [
  { title: "Data", functions: [data.returnsFunction, data.align, data.stats, data.check] },
  { title: "Volatility and dependence", functions: [garch, garchForecast] },
  {
    title: "Value at risk",
    functions: [risk.valueAtRisk, risk.shortfall, risk.normalValueAtRisk, risk.normalShortfall],
  },
  {
    title: "Where the risk comes from",
    functions: [
      decomposition.marginal,
      decomposition.contribution,
      decomposition.whatIf,
      decomposition.profile,
      decomposition.triangle,
    ],
  },
  { title: "Building portfolios", functions: [frontier, optimize, tracking] },
  {
    title: "Liquidity",
    functions: [
      liquidity.spread,
      liquidity.liquidityVar,
      liquidity.liquidityVarFromNumbers,
      liquidity.fatTail,
      liquidity.liquidity,
    ],
  },
];

export const catalogue: readonly WorksheetFunction[] = families.flatMap((family) => family.functions);

const byName = new Map(
  catalogue.flatMap((each) => [[each.name, each] as const, [`${NAMESPACE}.${each.name}`, each] as const]),
);

/** By its name in any case, with or without the namespace. */
export function findFunction(name: string): WorksheetFunction | undefined {
  return byName.get(name.toUpperCase());
}

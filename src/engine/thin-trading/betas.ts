import { attempt, type NoAnswer } from "../errors";
import { type Regression, regress } from "../series/regression";
import type { Table } from "../series/table";

export interface BetaFit extends Regression {
  path(): Float64Array;
}

type BetaMethod = (returns: Table, market: Table, factors: number) => (BetaFit | NoAnswer)[];

export const betaMethods = {
  ols: (returns, market) =>
    returns.columns.map((column) =>
      attempt(() => {
        const fit = regress(column, market.columns);
        return { ...fit, path: () => column.map(() => fit.betas[0]) };
      }),
    ),
} satisfies Record<string, BetaMethod> as Record<"ols", BetaMethod>;

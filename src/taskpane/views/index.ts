import type { ComponentType } from "react";
import { t } from "../../locale/texts";
import type { ViewName } from "../settings";
import { BacktestView } from "./backtest";
import { ContributionsView } from "./contributions";
import { DataView } from "./data";
import { FrontierView } from "./frontier";
import { FunctionsView } from "./functions";
import { LiquidityView } from "./liquidity";
import { RiskView } from "./risk";
import { ShareView } from "./share";
import { ThinTradingView } from "./thin-trading";
import { VolatilityView } from "./volatility";

/** In the order of the tabs. */
export function views(): Record<ViewName, { title: string; component: ComponentType }> {
  return {
    risk: { title: t("Risk"), component: RiskView },
    contributions: { title: t("Contributions"), component: ContributionsView },
    frontier: { title: t("Frontier"), component: FrontierView },
    volatility: { title: t("Volatility"), component: VolatilityView },
    backtest: { title: t("Backtest"), component: BacktestView },
    liquidity: { title: t("Liquidity"), component: LiquidityView },
    thin: { title: t("Thin trading"), component: ThinTradingView },
    data: { title: t("Data"), component: DataView },
    functions: { title: t("Functions"), component: FunctionsView },
    share: { title: t("Share"), component: ShareView },
  };
}

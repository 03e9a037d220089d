import type { ComponentType } from "react";
import { t } from "../../locale/texts";
import type { ViewName } from "../settings";
import { ContributionsView } from "./contributions";
import { DataView } from "./data";
import { FrontierView } from "./frontier";

/** In the order of the tabs. */
export function views(): Partial<Record<ViewName, { title: string; component: ComponentType }>> {
  return {
    contributions: { title: t("Contributions"), component: ContributionsView },
    frontier: { title: t("Frontier"), component: FrontierView },
    data: { title: t("Data"), component: DataView },
  };
}

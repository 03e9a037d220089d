import type { RiskMethod } from "../model";
import { historical } from "./historical";
import { ewma, normal } from "./normal";

/** Every VaR method. A new one is a file beside this and a line here. */
export const riskMethods = {
  normal,
  historical,
  ewma,
} satisfies Record<string, RiskMethod>;

export type MethodName = keyof typeof riskMethods;

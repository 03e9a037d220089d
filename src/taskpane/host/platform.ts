// The one file that imports office-js-helpers, which is archived.
import { Utilities } from "@microsoft/office-js-helpers";

export function isExcelOnTheWeb(): boolean {
  return Utilities.platform === "OFFICE_ONLINE";
}

import type { ErrorKey, ErrorValues } from "../../engine/errors";

/** Something that the reader skipped, converted or finds suspicious. RISK.CHECK lists them. */
export interface Note {
  readonly key: ErrorKey;
  readonly values?: ErrorValues;
}

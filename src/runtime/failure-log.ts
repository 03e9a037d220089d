import { splitReference } from "../workbook/addresses";
import type { Failure } from "./failure";

const MOST_CELLS = 10_000;
/** A function is called within this time of the one nested in it. */
const SAME_FORMULA_MS = 10_000;

/** The last error of each cell. Excel hands a nested function's error on without its message, and often hides it. */
class FailureLog {
  private readonly byCell = new Map<string, { failure: Failure; time: number }>();

  private static key(address: string): string {
    const { sheet = "", cells } = splitReference(address);
    // Excel's invocation leaves the quotes out of some sheet names.
    return `${sheet}!${cells}`.replaceAll("'", "");
  }

  /** Returns the failure to show: where this one only inherits an error, the nested function's own. */
  record(address: string | undefined, failure: Failure): Failure {
    if (!address) return failure;
    const key = FailureLog.key(address);
    const earlier = this.byCell.get(key);
    if (failure.inherited && earlier && Date.now() - earlier.time < SAME_FORMULA_MS) return earlier.failure;
    this.byCell.delete(key);
    this.byCell.set(key, { failure, time: Date.now() });
    if (this.byCell.size > MOST_CELLS) this.byCell.delete(this.byCell.keys().next().value!);
    return failure;
  }

  find(address: string): Failure | undefined {
    return this.byCell.get(FailureLog.key(address))?.failure;
  }
}

/** The functions and the pane are separate bundles in one page, so they meet through a global. */
export function failureLog(): FailureLog {
  return ((globalThis as { cuantilFailures?: FailureLog }).cuantilFailures ??= new FailureLog());
}

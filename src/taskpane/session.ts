import type { OutputGrid } from "../cells/results";
import type { InputGrid } from "../cells/sheet";
import { recall, store } from "../engine/cache";
import { sameCells } from "./grids";
import type { Calculator, CallOptions } from "../runtime/calculator";
import { type Failure, toFailure } from "../runtime/failure";
import type { Expression } from "../runtime/formula";
import { type Host, HostError } from "./host/host";

/** Anything thrown, as a message for the user. */
export function describeFailure(error: unknown): Failure {
  return error instanceof HostError ? { code: "#VALUE!", message: error.message } : toFailure(error);
}

const [ROW_BYTES, CELL_BYTES] = [64, 24];
let readings = 0;

/** Runs the pane's formulas on the host's ranges, through the same catalogue as the cells. */
export class Session {
  private readonly ranges = new Map<string, Promise<InputGrid>>();
  /** Tells the results on these ranges from those on any earlier reading of them. */
  private reading = ++readings;

  constructor(
    readonly host: Host,
    private readonly calculator: Calculator,
  ) {}

  read(address: string): Promise<InputGrid> {
    if (!this.ranges.has(address)) {
      const reading = this.host.read(address);
      reading.catch(() => this.ranges.delete(address));
      this.ranges.set(address, reading);
    }
    return this.ranges.get(address)!;
  }

  /** Reads the ranges in use again and forgets the rest. Says whether any has changed. */
  async refresh(inUse: readonly string[]): Promise<boolean> {
    const before = new Map(this.ranges);
    this.ranges.clear();
    this.reading = ++readings;
    const settle = (reading: Promise<InputGrid> | undefined): Promise<InputGrid | undefined> | undefined =>
      reading?.catch(() => undefined);
    const changes = inUse.map(
      async (address) => !sameCells(await settle(before.get(address)), await settle(this.read(address))),
    );
    return (await Promise.all(changes)).includes(true);
  }

  async evaluate(expression: Expression, options?: CallOptions): Promise<InputGrid | undefined> {
    if (!expression || "constant" in expression) return expression?.constant;
    if ("range" in expression) return this.read(expression.range);
    // A view's formulas have calls in common, as a backtest and its chart have the rolling forecasts.
    const key = `pane|${this.reading}|${JSON.stringify(expression)}`;
    const known = recall<OutputGrid>(key);
    if (known) return known;
    const args = await Promise.all(expression.args.map((arg) => this.evaluate(arg, options)));
    const grid = await this.calculator.call(expression.call, args, options);
    return store(key, grid, 2 * key.length + grid.length * (ROW_BYTES + CELL_BYTES * grid[0].length));
  }

  /** The result of a call. */
  async run(expression: Expression, options?: CallOptions): Promise<OutputGrid> {
    return (await this.evaluate(expression, options)) as OutputGrid;
  }
}

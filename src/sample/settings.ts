import { toStored } from "../taskpane/settings";

/** The pane's settings in the sample, given its defined names. Its year of prices is too short for a window of 250. */
export function sampleSettings(names: Readonly<Record<string, string>>): unknown {
  const [data, positions, factors, high, low, traded] = ["prices", "positions", "factors", "high", "low", "traded"].map(
    (name) => names[name].replaceAll("$", ""),
  );
  return toStored({ data, positions, factors, high, low, traded, window: 120 });
}

// The expected values come from test/peers/expected.py.
import cases from "../fixtures/expected.json";
import { expectClose, sample, table } from "../support/risk";

const madeUp = (valueAt) =>
  sample.prices.map((row, i) => row.map((cell, j) => (i && j ? valueAt(i - 1, j - 1) : cell)));
const spreads = madeUp((t, j) => 0.004 * (j + 1) * (1.5 + Math.sin((t * (j + 2)) / 7) + 0.3 * Math.cos(t)));
const amounts = madeUp((t, j) => (t % 10 === 0 && j > 3 ? 0 : 2e6 / (j + 1) ** 1.5));

test.each(cases)("$formula agrees with $source", ({ formula, expected, rel, abs }) => {
  expectClose(table(formula, { spreads, amounts }).flat(), [expected].flat(), rel, abs);
});

// The expected values come from test/peers/expected.py.
import cases from "../fixtures/expected.json";
import { expectClose, range, returns, sample, table, value } from "../support/risk";

const madeUp = (valueAt) =>
  sample.prices.map((row, i) => row.map((cell, j) => (i && j ? valueAt(i - 1, j - 1) : cell)));
const spreads = madeUp((t, j) => 0.004 * (j + 1) * (1.5 + Math.sin((t * (j + 2)) / 7) + 0.3 * Math.cos(t)));
const amounts = madeUp((t, j) => (t % 10 === 0 && j > 3 ? 0 : 2e6 / (j + 1) ** 1.5));

test.each(cases)("$formula agrees with $source", ({ formula, expected, rel, abs }) => {
  expectClose(table(formula, { spreads, amounts }).flat(), [expected].flat(), rel, abs);
});

// A history told 21 times over has the same distribution, and is long enough for the search to start from a sample.
test.each(cases.filter(({ source }) => source === "HiGHS"))(
  "$formula agrees on a long history",
  ({ formula, expected, rel }) => {
    const [header, ...rows] = returns.map((row) => row.slice(1));
    expectClose(value(formula, { returns: [header, ...range(21).flatMap(() => rows)] }), expected, rel);
  },
);

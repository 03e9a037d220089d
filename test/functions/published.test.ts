import { cell, expectClose, refusal, table, value } from "../support/risk";

const JOHNSON =
  "RISK.COV.BUILD({0.012,0.022,0.008}, {1,0.9,0.1;0.9,1,-0.4;0.1,-0.4,1}), 0.95, {3333.333333,3333.333333,3333.333333}";

test.each([
  ["RISK.VAR.NORMAL(0.012078, 0.95, 1730382.29)", 34376.72, 1e-4, "Díaz 2014"],
  ["RISK.VAR.NORMAL(0.012078, 0.99, 1730382.29)", 48617.27, 1e-4, "Díaz 2014"],
  ["RISK.CVAR.NORMAL(1, 0.95)", 2.06, 2e-3, "Díaz 2014"],
  [
    "RISK.VAR.NORMAL(0.01, 0.975, -100, 4, 0.001)",
    1.959964 * 2 + 0.4,
    1e-6,
    "arithmetic: a short position loses the mean",
  ],
  [`RISK.VAR(${JOHNSON}, , , "psd=ignore")`, 177.3, 1e-4, "Johnson 2000"],
  ["RISK.BOND.RETURN(0.059, 7.5, 0.005)", 0.0215, 1e-9, "Johnson 2000"],
  ["RISK.BOND.RETURN(0.05, 4, 0.01, 0.5, 20)", 0.025 - 0.04 + 0.001, 1e-9, "arithmetic"],
  ["RISK.BOND.VAR(0.001, 0.975, -1000, 5, 4)", 1.959964 * 10, 1e-6, "arithmetic"],
  ["RISK.TOTAL.RETURN(50, 52, 2, 0.1)", 4.2 / 50, 1e-12, "arithmetic"],
  ["RISK.LVAR.PARAM(0.0153, 0.99, 0.0224, 0.0126, 1.7)", 0.0848, 5e-3, "the Chilean liquidity study"],
  ["RISK.LVAR.PARAM(0.0048, 0.99, 0.0224, 0.0042, 1.14)", 0.0287, 5e-3, "the Chilean liquidity study"],
  ["RISK.LVAR.THETA(4.268)", 1.14, 5e-3, "the Chilean liquidity study"],
  ["RISK.LVAR.THETA(4.268, 2.38, 0.99)", 0.9, 6e-3, "the Chilean liquidity study"],
  ["RISK.LVAR.THETA(13.4, 20, 0.88)", 0.7, 7e-3, "the Chilean liquidity study"],
])("%s is %d", (formula, expected, tolerance) => expectClose(value(formula), expected, tolerance));

test("Johnson's (2000) interval, and the matrix behind it, which is impossible", () => {
  expectClose(
    table("RISK.VAR.INTERVAL(177.3, 300)").slice(1),
    [
      ["Lower", 164.16],
      ["VaR", 177.3],
      ["Upper", 192.75],
    ],
    1e-4,
  );
  expect(refusal(`RISK.VAR(${JOHNSON})`)).toMatch(/RISK\.COV\.REPAIR/);
});

test("Higham's (2002) nearest correlation matrix", () => {
  expectClose(
    table("RISK.COV.REPAIR({1,1,0;1,1,1;0,1,1})"),
    [
      [1, 0.7607, 0.1573],
      [0.7607, 1, 0.7607],
      [0.1573, 0.7607, 1],
    ],
    0,
    1e-4,
  );
});

test("Kupiec's (1995) accepted counts, the Basel zones, and Araújo's statistic in natural logarithms", () => {
  const kupiec = (...args) => table(`RISK.KUPIEC(${args})`);
  expect(["Lowest accepted", "Highest accepted"].map((row) => cell(kupiec(50, 1000, 0.95), row))).toEqual([38, 64]);
  expect([4, 5, 9, 10].map((count) => cell(kupiec(count, 250, 0.99), "Traffic light"))).toEqual([
    "green",
    "yellow",
    "yellow",
    "red",
  ]);
  expect(cell(kupiec(10, 241, 0.95), "Statistic") / Math.LN10).toBeCloseTo(0.17, 2);
});

test("Cruz's (2002) VaR by factor", () => {
  const covariance = [
    [521, 317, 11, 6],
    [317, 6021, 517, 67],
    [11, 517, 52, 1],
    [6, 67, 1, 16],
  ].map((row) => row.map((entry) => entry / 1e6));
  const exposures = [
    [0.5121, 0.0084, 0.0002, 0.0016],
    [0.5064, 0.0176, 0.0013, 0.0135],
    [0.0534, 0.0149, 0.0129, 0.0003],
    [0.0814, 0.0002, 0.0005, 5.8e-6],
    [0.3136, 0.0072, 0.0002, 0.0081],
    [0.5313, 0.0223, 0.0053, 2.9e-6],
  ];
  const split = (options) =>
    table(`RISK.FACTOR.VAR(covariance, 0.95, {307.16,147.25,276.9,170,274.5,701.27}, exposures, "${options}")`, {
      covariance,
      exposures,
    }).flat();
  expectClose(split("get=Share"), [0.214, 0.1034, 0.0257, 0.0186, 0.1179, 0.5203, 1], 0, 2e-4);
  expectClose(split("by=factor; get=Marginal"), [0.0373, 0.0383, 0.0022, 0.0006, ""], 0, 2e-4);
  expectClose(split("get=Total|Component"), [27.85], 1e-3);
});

test("Corwin and Schultz's (2012) estimate finds the spread of a price that only bounces between bid and ask", () => {
  expectClose(table('RISK.SPREAD({101;101;140}, {99;99;139}, "method=corwin-schultz")').flat(), ["", 0.02, 0]);
});

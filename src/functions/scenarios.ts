// Profits under scenarios: past, simulated or made up.
import { LIMITS, requireResultFits } from "../cells/limits";
import { choiceOption, countOption, numberOption, withDefault, wordOption } from "../cells/options";
import { historyResult, type OutputCell, seriesResult, tableResult } from "../cells/results";
import { asFractions, type Data, MOST_FRACTIONAL_VOLATILITY } from "../cells/tables/market-data";
import { readScenarios, type StressScenarios } from "../cells/tables/scenarios";
import { BadInput } from "../engine/errors";
import { combine, dot, indices, largestMagnitude, nonZero, pick, scaled, vectorOf } from "../engine/math/vector";
import { optionProfits } from "../engine/measures/black-scholes";
import { requireHistory } from "../engine/measures/model";
import { revalued, type RiskQuery } from "../engine/measures/risk";
import { Simulation } from "../engine/measures/simulation";
import { completeScenario, worstStretches } from "../engine/measures/stress";
import { mapWithProgress } from "../engine/progress";
import { withoutGaps, zeroFilled } from "../engine/series/missing";
import { isTable, mapColumns, rowCount, selectSeries } from "../engine/series/table";
import { estimateCovariance, usableCovariance } from "../engine/volatility/covariance";
import { defineFunction } from "./define";
import { df, mean, type RiskOptions, riskOptions, riskSettings, withRiskDefaults } from "./options";
import { count, data, horizon, matched, number, optional, optionTerms, positions, rate, returns } from "./parameters";
import { portfolioQuery } from "./portfolio-input";

const { revalue } = riskOptions;
/** These functions measure no quantile, so the confidence of their settings plays no part. */
const ANY_CONFIDENCE = 0.5;

function queryOf(data: Data, held: Float64Array, options: RiskOptions): RiskQuery {
  if (nonZero(held).length === 0) throw new BadInput("nothingHeld").about("positions");
  return portfolioQuery({ data, confidence: ANY_CONFIDENCE, method: "historical" }, held, options);
}

export const profitAndLoss = defineFunction({
  name: "PNL",
  summary: "What today's positions would have made in each past period.",
  result: "Date and Result. A row that lacks a held return is empty.",
  parameters: { returns, positions },
  options: { revalue },
  example: "=RISK.PNL(RISK.RETURNS(prices), positions)",
  run(args, options) {
    const held = args.positions(args.returns.names);
    const history = requireHistory(revalued(queryOf(args.returns, held, withRiskDefaults(options))));
    return historyResult(args.returns.dates, ["Result"], [combine(zeroFilled(history, options.missing).columns, held)]);
  },
});

export const simulate = defineFunction({
  name: "SIMULATE",
  summary: "Simulated returns with the covariance of the data.",
  result: "A row for each path, and a column for each series.",
  parameters: { data, paths: optional(count("How many paths; 1,000 unless given.", 1, LIMITS.paths), 1000), horizon },
  options: {
    dist: wordOption("The distribution; normal unless given. A t has 5 degrees of freedom unless df says otherwise.", [
      "normal",
      "t",
    ]),
    df,
    mean,
  },
  example: "=RISK.SIMULATE(RISK.RETURNS(prices), 20)",
  heavy: true,
  run({ data, paths, horizon }, options) {
    requireResultFits(paths + +data.named, data.names.length);
    const settings = riskSettings(withRiskDefaults({ ...options, paths }), ANY_CONFIDENCE, horizon);
    return seriesResult({ names: data.names, columns: new Simulation(data, settings).columns(), named: data.named });
  },
});

export const optionProfit = defineFunction({
  name: "OPTION.PNL",
  summary: "The profit of one European option under each return, fully revalued.",
  result: "A series in money, in the shape of the returns, for RISK.VAR.",
  parameters: {
    returns,
    ...optionTerms,
    volatility: number("The option's annual volatility, as a fraction.", { atLeast: 0, atMost: 5 }),
    rate,
  },
  options: {
    days: withDefault(1, numberOption("The trading days that pass.", { atLeast: 0, atMost: LIMITS.horizon })),
    yield: withDefault(0, numberOption("The annual dividend yield.", { atLeast: -1, atMost: 2 })),
  },
  example: '=RISK.VAR(RISK.OPTION.PNL(RISK.RETURNS(market), "put", 100, 95, 0.5, 0.3, 0.04), 0.99, , "historical")',
  heavy: true,
  run({ returns, volatility, ...terms }, options) {
    if (options.unit === "money") throw new BadInput("needsReturnsNotMoney").about("options");
    const option = { ...terms, yield: options.yield };
    return seriesResult(
      mapColumns(asFractions(returns, options.unit), (column) =>
        optionProfits(option, volatility, column, options.days),
      ),
    );
  },
});

/** No fraction that a price can fall or is likely to jump by is this large, and most shocks in percent are. */
const LARGEST_FRACTION = 2.5;

function scenarioLosses(
  { data, settings }: RiskQuery,
  held: Float64Array,
  scenarios: StressScenarios,
  options: RiskOptions & { others: string },
): OutputCell[][] {
  const { labels, probabilities } = scenarios;
  const shocks = scenarios.shocks.map((row) => scaled(row, options.unit === "percent" ? 0.01 : 1));
  const inFractions = isTable(data)
    ? data.columns.every((column) => !(largestMagnitude(column) > 1))
    : data.matrix.every((row, i) => row[i] < MOST_FRACTIONAL_VOLATILITY ** 2);
  const wild = options.unit || !inFractions ? -1 : shocks.findIndex((row) => largestMagnitude(row) > LARGEST_FRACTION);
  if (wild >= 0) throw new BadInput("shockInPercent", { name: labels[wild] }).about("scenarios");

  // In a cell, −10% is −0.1. Read as a percent, that would be a hundredth of the stress.
  if (options.unit === "percent" && scenarios.shocks.every((row) => largestMagnitude(row) < 1))
    throw new BadInput("shockNotInPercent").about("scenarios");

  const losses = mapWithProgress(shocks, (row) => {
    const assets = indices(row.length).filter((j) => held[j] !== 0 || !Number.isNaN(row[j]));
    let moves = pick(row, assets);
    if (options.others === "expected" && moves.some(Number.isNaN)) {
      const involved = selectSeries(data, assets);
      moves = completeScenario(
        isTable(involved)
          ? usableCovariance(estimateCovariance(involved, "sample", settings), settings.psd)
          : involved.matrix,
        moves,
      );
    }
    return -dot(
      pick(held, assets),
      moves.map((move) => (settings.revalue ? Math.expm1(move) : move) || 0),
    );
  });
  return [
    ...labels.map((label, i) => [label, losses[i]]),
    ...(probabilities ? [["Expected", dot(probabilities, Float64Array.from(losses))]] : []),
  ];
}

export const stress = defineFunction({
  name: "STRESS",
  summary: "The loss under scenarios of your own, or in the worst stretches of history.",
  result: "Scenario and Loss. A stretch of history is labelled by its last date.",
  parameters: {
    data,
    positions,
    scenarios: optional(
      matched(
        "A named row of returns for each scenario, under asset names. A Probability column adds a row Expected.",
        (sheet, names, options) => readScenarios(sheet, names, options.decimal),
      ),
    ),
  },
  options: {
    others: choiceOption("What an asset without a shock does: its expected move given the others, or nothing.", [
      "expected",
      "zero",
    ]),
    count: withDefault(10, countOption("How many stretches of history.", 1)),
    days: withDefault(1, countOption("The rows in a stretch.", 1, LIMITS.horizon)),
    revalue,
  },
  example: '=RISK.STRESS(RISK.RETURNS(prices), positions, {"Scenario","Televisa";"Crash",-0.2})',
  heavy: true,
  run({ data, positions, scenarios }, own) {
    const [held, options] = [positions(data.names), withRiskDefaults(own)];
    const query = queryOf(data, held, options);
    if (scenarios)
      return tableResult(["Scenario", "Loss"], scenarioLosses(query, held, scenarios(data.names), options));
    const all = selectSeries(requireHistory(query.data), nonZero(held));
    const history = withoutGaps({ ...all, dates: all.dates ?? vectorOf(rowCount(all), (t) => t + 1) }, options.missing);
    const profits = combine(requireHistory(revalued({ ...query, data: history })).columns, pick(held, nonZero(held)));
    const stretches = worstStretches(profits, options.days, options.count);
    return tableResult(
      ["Scenario", "Loss"],
      stretches.map(({ end, loss }) => [all.dates ? history.dates![end] : `Row ${history.dates![end]}`, loss]),
    );
  },
});

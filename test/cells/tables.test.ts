import {
  asColumn,
  cell,
  column,
  expectClose,
  iso,
  range,
  refusal,
  returns,
  sample,
  serial,
  table,
  total,
  transpose,
  value,
} from "../support/risk";

const [header, ...body] = sample.prices;
const blankRow = header.map(() => null);
const line = (text) => [text, ...blankRow.slice(1)];
const withDates = (write) => [
  header,
  ...body.map(([date, ...prices]) => [write(...iso(date).split("-"), date), ...prices]),
];
const withNumbers = (write) => [header, ...body.map(([date, ...prices]) => [date, ...prices.map(write)])];
const edited = (row, col, content, grid = sample.prices) =>
  grid.map((cells, i) => cells.map((each, j) => (i === row && j === col ? content : each)));
const errorCell = (basicValue) => ({ type: "Error", basicValue });
const MONTHS = {
  en: "January February March April May June July August September October November December".split(" "),
  es: "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre".split(" "),
};
/** By arithmetic, from the plain table. */
const expected = [
  ["Date", ...header.slice(1)],
  ...body.slice(1).map(([date, ...prices], t) => [date, ...prices.map((price, j) => Math.log(price / body[t][j + 1]))]),
];

describe("a table is read the same", () => {
  test.each(
    Object.entries({
      plain: sample.prices,
      "newest first": [header, ...body.toReversed()],
      "under titles and above notes": [
        line("Closing prices"),
        line(2024),
        blankRow,
        header,
        ...body,
        blankRow,
        line("Source: the exchange, 1998"),
      ],
      "under a title with a figure": [["Portfolio value", 1e6, ...blankRow.slice(2)], blankRow, header, ...body],
      "under a report's date": [line(45000), header, ...body],
      "under several header rows": [
        ["", ...header.slice(1).map(() => "MXN")],
        header,
        ["", ...header.slice(1).map(() => "Close")],
        ...body,
      ],
      "with summary rows": [
        header,
        ...body,
        ["Promedio", 1, 2, 3, 4, 5, 6],
        [null, 1, 1, 1, 1, 1, 1],
        ["VaR 95%", 1, 2, 3, 4, 5, 6],
      ],
      "with empty rows and columns": sample.prices.flatMap((row) => [[null, row[0], "", ...row.slice(1), null], []]),
      "with the zeros that old Excel sends for blanks": [
        ...sample.prices,
        ...range(30).map(() => header.map(() => 0)),
      ].map((row) => [...row, 0]),
      "with prefilled rows of #N/A": [...sample.prices, ...range(5).map(() => header.map(() => errorCell("#N/A")))],
      "with a row twice": [header, body[7], ...body],
      "with a counter before the dates": sample.prices.map((row, i) => [i ? i - 1 : null, ...row]),
      "with the dates last": sample.prices.map(([date, ...prices]) => [...prices, date]),
      "with the dates twice": sample.prices.map((row) => [...row.slice(0, 3), row[0], ...row.slice(3)]),
      "with series across": transpose(sample.prices),
      "with a blank corner": edited(0, 0, null),
      "yyyy-mm-dd": withDates((y, m, d) => `${y}-${m}-${d}`),
      "yyyy-mm-dd with a time and a zone": withDates((y, m, d) => `${y}-${m}-${d} 00:00:00-05:00`),
      "yyyy-mm-ddThh:mm": withDates((y, m, d) => `${y}-${m}-${d}T16:00:00Z`),
      yyyymmdd: withDates((y, m, d) => Number(y + m + d)),
      "d/m/yy": withDates((y, m, d) => `${+d}/${+m}/${y.slice(2)}`),
      "m/d/yyyy h:mm PM": withDates((y, m, d) => `${+m}/${+d}/${y} 4:00 PM`),
      "dd.mm.yyyy": withDates((y, m, d) => `${d}.${m}.${y}`),
      "Jan 2, 1998": withDates((y, m, d) => `${MONTHS.en[m - 1].slice(0, 3)} ${+d}, ${y}`),
      "02-ENE-98": withDates((y, m, d) => `${d}-${MONTHS.es[m - 1].slice(0, 3).toUpperCase()}-${y.slice(2)}`),
      "martes, 2 de enero de 1998": withDates((y, m, d) => `martes, ${+d} de ${MONTHS.es[m - 1]} de ${y}`),
      "serials as text": withDates((y, m, d, date) => String(date)),
      "day-first dates that Excel half converted": withDates((y, m, d) =>
        d <= 12 ? serial(`${y}-${d}-${m}`) : `${d}/${m}/${y}`,
      ),
      "month-first dates that Excel half converted": withDates((y, m, d) =>
        d <= 12 ? serial(`${y}-${d}-${m}`) : `${m}/${d}/${y}`,
      ),
      "dates that Excel half converted rightly": withDates((y, m, d, date) => (d <= 12 ? date : `${d}/${m}/${y}`)),
      "1.234,5": withNumbers((price) => (1000 * price).toLocaleString("de-DE", { minimumFractionDigits: 1 })),
      "$ 1,234.5": withNumbers((price) => `$ ${(1000 * price).toLocaleString("en-US", { minimumFractionDigits: 1 })}`),
      "1 234,5 €": withNumbers((price) => `${(1000 * price).toLocaleString("fr-FR")} €`),
      "formatted values": withNumbers((basicValue) => ({ type: "Double", basicValue })),
    }),
  )("%s", (_, sheet) => expectClose(table("RISK.RETURNS(sheet)", { sheet }), expected, 1e-9, 1e-13));
});

test("a result has a header and dates only if its input had", () => {
  const bare = body.map((row) => row.slice(1));
  expectClose(table("RISK.RETURNS(x)", { x: body }), expected.slice(1));
  expectClose(
    table("RISK.RETURNS(x)", { x: bare }),
    expected.slice(1).map((row) => row.slice(1)),
  );
  expect(table('RISK.RETURNS(x, "rows=newest-first")', { x: bare.toReversed() })).toEqual(
    table("RISK.RETURNS(x)", { x: bare }),
  );
});

test.each([null, "", " ", 0, "null", "NA", "N/A", "N/E", "ND", "n.d.", "NaN", "-", ".", errorCell("#N/A"), "#N/D"])(
  "%j is a missing price",
  (mark) => {
    const televisa = column(table("RISK.RETURNS(x)", { x: edited(5, 1, mark) }), "Televisa");
    expectClose(televisa.slice(2, 6), [expected[3][1], "", "", expected[6][1]]);
  },
);

test.each([
  ["a typo", edited(20, 2, "1O.5"), /row 21, column TVAzteca holds "1O.5"/],
  ["a typo in the first row", edited(1, 2, "abc"), /row 2, column TVAzteca/],
  ["a typo in the last row of a lone column", asColumn([10, 11, 12, "1O.5"]), /row 4.*1O\.5/],
  ["an error", edited(20, 2, errorCell("#DIV/0!")), /row 21.*#DIV\/0!/],
  ["an error in the last row of a lone column", asColumn([10, 11, 12, errorCell("#REF!")]), /#REF!/],
  ["a repeated date", edited(20, 0, body[3][0]), /1997-12-05 is in rows 5 and 21/],
  ["an impossible date", edited(241, 0, "31/02/1998"), /31\/02\/1998.*row 242/],
  ["a word for a date", edited(1, 0, "pending"), /"pending" in row 2 is not a date/],
  ["a row without a date", edited(241, 0, null), /row 242 has numbers and no date/],
  ["a date column that only counts", withDates((y, m, d, date) => date - 35000), /not a date/],
  [
    "days without their year",
    [
      header,
      ...body
        .slice(20, 70)
        .map(([date, ...rest]) => [`${MONTHS.en[iso(date).slice(5, 7) - 1]} ${iso(date).slice(8)}`, ...rest]),
    ],
    /not a date/,
  ],
  [
    "dates in two orders",
    [
      ["Date", "A"],
      ["13/01/2020", 1],
      ["01/14/2020", 2],
    ],
    /another order/,
  ],
  [
    "dates that fit two orders",
    [
      ["Date", "A"],
      ["01/02/2020", 1],
      ["01/03/2020", 2],
      ["01/04/2020", 3],
    ],
    /dayfirst=true/,
  ],
  ["two calendars", sample.prices.map((row, i) => [...row, i ? row[0] + 1 : "Date", i ? 5 : "Other"]), /RISK\.ALIGN/],
  ["numbers that fit two conventions", asColumn(["1,234", "1,250", "1,301"]), /decimal=point or decimal=comma/],
  ["two conventions in one column", asColumn(["1,5", "1.6", "1,7"]), /another decimal mark/],
  ["numbers that Excel half converted", asColumn(["1,23", 1234, "1,24", 1251, "1,26"]), /converted only some/],
  ["a negative price", edited(20, 2, -4), /TVAzteca is negative.*returns/],
  ["a number beyond all reason", edited(20, 2, 1e300), /row 21.*too large/],
  [
    "an average under an empty row",
    [...body.map((row) => row.slice(1)), [], [1, 2, 3, 4, 5, 6]],
    /row 243.*total or an average/,
  ],
  ["a sum under a lone column", asColumn([1, 2, 3, 4, null, 10]), /total or an average/],
  ["pesos where dates would stand", body.map((row) => [Math.round(300 * row[1]), row[2]]), /dates=true or dates=false/],
  ["dates alone", sample.prices.map((row) => [row[0]]), /no series/],
  ["words alone", [["Date", "A"]], /no numbers/],
  ["nothing", [[null], [null]], /empty/],
])("%s is refused", (_, sheet, message) => {
  const text = refusal("RISK.RETURNS(sheet)", { sheet });
  expect(text).toMatch(/^#VALUE! prices: /);
  expect(text).toMatch(message);
});

test("options settle what is ambiguous", () => {
  const dated = [
    ["Date", "A"],
    ["01/02/2020", 1],
    ["01/03/2020", 2],
    ["01/04/2020", 3],
  ];
  expect(table('RISK.RETURNS(dated, "dayfirst=true")', { dated })[1][0]).toBe(serial("2020-03-01"));
  expect(table('RISK.RETURNS(dated, "dayfirst=false")', { dated })[1][0]).toBe(serial("2020-01-03"));
  expectClose(value('RISK.RETURNS({"1,250";"900"}, "decimal=point; type=simple")'), 900 / 1250 - 1);
  expectClose(value('RISK.RETURNS({"1,250";"2"}, "decimal=comma; type=simple")'), 0.6);
  expect(table('RISK.RETURNS({38000,5;38100,6}, "dates=false")')[0]).toHaveLength(2);
});

test("the first of each month is read as months, even after Excel swapped them all", () => {
  const months = range(30).map((k) => [2000 + Math.floor(k / 12), String((k % 12) + 1).padStart(2, "0")]);
  const dates = months.slice(1).map(([y, m]) => serial(`${y}-${m}-01`));
  for (const write of [
    (y, m) => `01/${m}/${y}`,
    (y, m) => serial(`${y}-01-${m}`),
    (y, m) => `${MONTHS.es[m - 1].slice(0, 3)}-${String(y).slice(2)}`,
  ]) {
    const x = [["Fecha", "Tasa"], ...months.map(([y, m], k) => [write(y, m), 5 + k])];
    expect(column(table("RISK.RETURNS(x)", { x }), "Date")).toEqual(dates);
  }
});

describe("a quote table", () => {
  const quotes = (...fields) => [
    ["Date", ...fields],
    [40000, ...fields.map(() => 100)],
    [40001, ...fields.map((_, j) => 101 + j)],
  ];
  test.each([
    [["Open", "High", "Low", "Close", "Adj Close", "Volume"], "Adj Close"],
    [["Close/Last", "Volume", "Open"], "Close/Last"],
    [["Último", "Apertura", "Máximo", "Mínimo", "Vol.", "% var."], "Último"],
    [["Price", "Open", "High", "Low"], "Price"],
    [["Precio Apertura", "Precio Cierre", "Cierre Aj.", "Volumen"], "Cierre Aj."],
    [["Open (USD)", "Close (USD)"], "Close (USD)"],
    [["AAPL.Open", "AAPL.Close", "AAPL.Adjusted"], "AAPL.Adjusted"],
  ])("%j means %s", (fields, close) => {
    expectClose(table('RISK.RETURNS(x, "type=simple")', { x: quotes(...fields) }), [
      ["Date", close],
      [40001, (1 + fields.indexOf(close)) / 100],
    ]);
  });

  test("of several instruments gives each one's close", () => {
    const x = [
      ["Price", "Close", "Close", "High", "High"],
      ["Ticker", "KO", "PEP", "KO", "PEP"],
      ["Date"],
      [40000, 10, 20, 1, 1],
      [40001, 11, 24, 1, 1],
    ];
    expectClose(table('RISK.RETURNS(x, "type=simple")', { x }), [
      ["Date", "KO", "PEP"],
      [40001, 0.1, 0.2],
    ]);
  });

  test("is not made by tickers that happen to be such words", () => {
    expect(table("RISK.RETURNS(x)", { x: quotes("LOW", "KO", "PEP", "PRICE", "GE") })[0]).toHaveLength(6);
  });

  test("gives its high and low to RISK.SPREAD", () => {
    expectClose(table("RISK.SPREAD(x, x)", { x: quotes("Low", "Close", "High") })[2], [40001, 2 / 102]);
  });
});

describe("a first row of whole numbers without dates", () => {
  const undated = (grid, count) => grid.slice(1).map((row) => row.slice(1, count + 1));
  const refused = /^#VALUE!.*row \d holds whole numbers/;

  test.each([
    ["tickers", [[1301, 7203, 6758]]],

    ["tenors", [[20, 50, 100]]],
    ["one code", [[7203]]],
    [
      "amounts under the names",
      [
        ["A", "B"],
        [5000, 5000],
      ],
    ],
  ])("is refused as %s, over returns and over prices", (_, head) => {
    const [x, p] = [returns, sample.prices].map((grid) => [...head, ...undated(grid, head[0].length)]);
    expect(refusal("RISK.VAR(x, 0.99)", { x })).toMatch(refused);
    expect(refusal("RISK.RETURNS(p)", { p })).toMatch(refused);
  });

  test("is refused where every cell is text, as in a file", () => {
    const x = [[1301, 7203, 6758], ...undated(returns, 3)].map((row) => row.map(String));
    expect(refusal("RISK.VAR(x, 0.99)", { x })).toMatch(refused);
  });

  test("is data with check=false, before and after a refusal", () => {
    const x = [[7203], ...undated(returns, 1)];
    const largest = () => value('RISK.STATS(x, "check=false; get=Maximum")', { x });
    expect(largest()).toBe(7203);
    expect(refusal("RISK.STATS(x)", { x })).toMatch(refused);
    expect(largest()).toBe(7203);
  });

  test("is data where it is in line with the rest, or one count among others", () => {
    const prices = undated(sample.prices, 3);
    const x = prices.map((row) => row.map((price, j) => (100 * price) / prices[0][j])).with(0, [100, 100, 100]);
    expect(table("RISK.RETURNS(x)", { x })).toHaveLength(prices.length - 1);
    const traded = asColumn([9000, ...range(39).map((t) => 100 + (t % 3))]);
    expect(cell(table("RISK.LIQUIDITY(traded)", { traded }), "Asset 1", "Average traded")).toBe((9000 + 39 * 101) / 40);
  });
});

test("series that each bring their own dates take the names over those", () => {
  const x = [
    ["BCI CI Equity", null, "CCU CI Equity", null],
    ["Date", "PX_LAST", "Date", "PX_LAST"],
    ...range(4).map((t) => [45000 + t, 10 + t, 45000 + t, 20 + t]),
  ];
  expect(table("RISK.RETURNS(x)", { x })[0]).toEqual(["Date", "BCI CI Equity", "CCU CI Equity"]);
});

test("names may be numbers, or repeat a word of JavaScript's", () => {
  const x = [
    [null, 7203, 6758],
    [40000, 10, 20],
    [40001, 11, 21],
    [40002, 12, 19],
  ];
  expect(table("RISK.RETURNS(x)", { x })[0]).toEqual(["Date", "7203", "6758"]);
  const names = ["=1+1", "<img src=x>", "__proto__", "constructor", "Total", "toString"];
  const odd = [["Date", ...names], ...returns.slice(1)];
  const held = names.map((name, j) => [name, sample.positions[j + 1][1]]).reverse();
  expect(value("RISK.VAR(odd, 0.99, held)", { odd, held })).toBe(value("RISK.VAR(returns, 0.99, positions)"));
  expect(column(table("RISK.MVAR(odd, 0.99, held)", { odd, held }), "Asset")).toEqual(names);
  expect(
    table('RISK.FRONTIER(odd, , "[__proto__] = 10%; [=1+1] <= 5%; constructor >= 0", 2)', { odd })[1][6],
  ).toBeCloseTo(0.1, 12);
});

describe("faults that other tools' users have met", () => {
  test("newest-first dates are put in order", () => {
    const x = [
      ["2024-01-04", 99],
      ["2024-01-03", 110],
      ["2024-01-02", 100],
    ];
    expectClose(
      table('RISK.RETURNS(x, "type=simple")', { x }).map((row) => row[1]),
      [0.1, -0.1],
    );
  });

  test("weights go by name, not by place", () => {
    const x = [
      ["A", "B"],
      [0.01, 0.04],
      [-0.01, -0.04],
      [0.01, 0.04],
      [-0.01, -0.04],
    ];
    const unitVaR = 2.3263478740408408 * Math.sqrt(4 / 3);
    expectClose(value('RISK.VAR(x, 0.99, {"B",0.9;"A",0.1})', { x }), unitVaR * (0.9 * 0.04 + 0.1 * 0.01));
    expectClose(value('RISK.VAR(x, 0.99, {"B",1})', { x }), unitVaR * 0.04);
    expect(refusal('RISK.VAR(x, 0.99, {"C",1})', { x })).toMatch(/positions: no series is named "C"/);
  });

  test("a blank is not a zero", () => {
    const x = asColumn(["A", null, null, null, null, 0.02, -0.02, 0.02, -0.02]);
    const stats = table("RISK.STATS(x)", { x });
    expectClose(
      ["Observations", "Missing", "Volatility"].map((row) => cell(stats, row)),
      [4, 4, 0.02 * Math.sqrt(4 / 3)],
    );
    expectClose(
      [value("RISK.VAR(x, 0.99)", { x }), value("RISK.CVAR(x, 0.99)", { x })],
      [2.326348 * 0.023094, 2.665214 * 0.023094],
      1e-5,
    );
  });

  test("prices under 1 are prices, and the guess is shown", () => {
    expectClose(table('RISK.RETURNS({0.80;0.84;0.63}, "type=simple")').flat(), [0.05, -0.25]);
    expect(table("RISK.CHECK({0.80;0.84;0.63})").flat().join()).toMatch(/Kind,prices.*taken for prices/);
    expect(value('RISK.CHECK({0.80;0.84;0.63}, "kind=returns; get=Kind")')).toBe("returns");
    expect(refusal("RISK.VAR({0.80;0.84;0.63}, 0.99)")).toMatch(/RISK\.RETURNS/);
    expect(value('RISK.VAR({0.80;0.84;0.63}, 0.99, , , , "check=false")')).toBeGreaterThan(0);
  });
});

describe("without dates", () => {
  const bare = returns.slice(1, 61).map((row) => row.slice(1, 3));
  const gapped = bare.toSpliced(20, 0, [null, null]);

  test.each([
    ["after an earlier empty row", [...gapped, [], [0.5, 0.6]]],
    ["in a lone column with a gap", [...gapped.map((row) => [row[0]]), [null], [60]]],
    ["four rows long", [...bare, [], [total(bare.map((row) => row[0])), 1], [1, 1], [2, 2], [3, 3]]],
  ])("a summary %s is refused", (_, x) => expect(refusal("RISK.VAR(x, 0.99)", { x })).toMatch(/total or an average/));

  test("a day without prices stays a gap in the returns, wherever it falls", () => {
    const withGaps = (isGap) => body.slice(0, 60).map((row, t) => (isGap(t) ? ["-", "-"] : row.slice(1, 3)));
    expect(value('RISK.STATS(RISK.RETURNS(x), "get=Missing")', { x: withGaps((t) => t === 56) })).toBe(2);
    expect(refusal("RISK.VAR(RISK.RETURNS(x), 0.99)", { x: withGaps((t) => t % 6 === 3) })).toMatch(/is missing/);
  });

  test.each(["Closing prices by date", "Enero 2024", 2024])("the title %j over a lone column is skipped", (title) => {
    expectClose(table('RISK.RETURNS(x, "type=simple")', { x: asColumn([title, "A", 100, 110]) }), [["A"], [0.1]]);
  });
});

test("working days are dates under any heading", () => {
  const x = [["Rueda", ...header.slice(1)], ...body.toReversed()];
  expectClose(table("RISK.RETURNS(x)", { x }), expected);
});

test("pesos whose thousands became decimals are refused", () => {
  expect(refusal("RISK.RETURNS({998;1.002;1.010;995})")).toMatch(/from 998 to 1.002.*thousands separator/);
  expect(refusal("RISK.RETURNS({38010,100;38150,101;37900,103;38420,102})")).toMatch(/dates=true or dates=false/);
});

import { useWorkbench } from "../support/browser";
import { cell, column, expectClose, sample, serial, table, value } from "../support/risk";

const bench = useWorkbench("?blank");

test("the sample opens with live results", async () => {
  expectClose(await bench.read("Start!E6"), table("RISK.VAR(returns, 0.99, positions)"));
  expectClose(
    await bench.read("Start!A15:B22"),
    table("RISK.CONTRIB(returns, 0.99, positions)").map((row) => row.slice(0, 2)),
  );
  expectClose(
    (await bench.read("Start!A15:E16"))[1][4],
    value('RISK.CONTRIB(returns, 0.99, positions, , , "get=Televisa|Component")'),
  );
});

test("formulas typed into cells give their results", async () => {
  await bench.enter("Start!A25", "=RISK.VAR(RISK.RETURNS(Prices!A4:G245),0.95,A7:B12,,10)");
  expectClose(await bench.read("Start!A25"), table("RISK.VAR(returns, 0.95, positions, , 10)"));
  await bench.enter("Start!A27", "=RISK.GARCH(RISK.RETURNS(Prices!A4:B245))");
  const garch = await bench.read("Start!A27:F40");
  expectClose(cell(garch, "beta1"), value('RISK.GARCH(returns, "columns=Televisa; get=beta1")'), 1e-6);
  expect(cell(garch, "Converged")).toBe(true);
  await bench.enter("Start!C25", "=RISK.LVAR(RISK.RETURNS(prices),RISK.SPREAD(high,low),0.95,positions)");
  expectClose(await bench.read("Start!C25"), table("RISK.LVAR(returns, RISK.SPREAD(high, low), 0.95, positions)"));
});

test("a selected error cell shows its message, a nested function's too", async () => {
  await bench.enter("Start!E25", '=RISK.VAR(RISK.RETURNS(prices,"type=simpel"),0.99)');
  expect(await bench.read("Start!E25")).toEqual([["#VALUE!"]]);
  await bench.host("select", "Start!E25");
  await bench.page.locator("#status", { hasText: "Did you mean simple?" }).waitFor();
});

test("the pane picks up the selected prices, draws their frontier and inserts it", async () => {
  const { pane } = bench;
  await pane.open("Frontier");
  await bench.host("select", "Prices!A4:G245");
  await pane.root.getByText("6 series, 241 rows of prices, 2 Dec 1997 to 18 Nov 1998").waitFor();
  await pane.type("Rules", "each <= 40%");
  const frontier = table('RISK.FRONTIER(RISK.RETURNS(prices, "type=simple"), , "each <= 40%", 30)');
  const chart = pane.root.getByRole("img", { name: /efficient frontier/ });
  expect(await chart.locator("text").allTextContents()).toEqual(expect.arrayContaining(sample.prices[0].slice(1)));

  // The top right of the chart is nearest to the point of most return.
  await pane.act(chart.click({ position: { x: 300, y: 25 } }));
  expect((await pane.rows("Weights and trades")).map((row) => row[2])).toEqual(
    frontier[30].slice(4).map((weight) => `${(100 * weight).toFixed(1)}%`),
  );

  await pane.press("Insert on a new sheet");
  expectClose(await bench.read("Frontier!A4:J34"), frontier);
  expect(await bench.host("findRiskFormulas")).toContainEqual({
    address: "Frontier!A4",
    formula: '=RISK.FRONTIER(RISK.RETURNS(Prices!$A$4:$G$245, "type=simple"), , "each <= 40%", 30)',
  });
});

test("the Data view imports downloads to a new sheet, and names stay text", async () => {
  const { pane, page } = bench;
  await pane.open("Data");
  const file = (name, text) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text, "latin1") });
  const files = [
    file("one.csv", "Fecha;=1+1;<img src=x>\n02/01/2024;1,5;7\n03/01/2024;1,6;N/E\n04/01/2024;1,7;8\n"),
    file("KO.csv", "Date,Open,Close\n2024-01-03,1,60\n2024-01-04,1,61\n"),
  ];
  await pane.act(page.locator("#pane input[type=file]").setInputFiles(files));
  expect(await pane.text()).toMatch(/one\.csv: dates such as "02\/01\/2024".*day first or month first/);

  await pane.choose("Dates", "true");
  const imported = await bench.read("Imported!A1:D4");
  expect(imported[0]).toEqual(["Date", "=1+1", "<img src=x>", "KO"]);
  expect(column(imported, "Date")).toEqual(["2024-01-02", "2024-01-03", "2024-01-04"].map(serial));
  expect(column(imported, "<img src=x>")).toEqual([7, null, 8]);
  expect(await pane.lead()).toMatch(/^2 values are missing/);
  expect(
    await pane.root
      .getByRole("img", { name: /rows that have a value/ })
      .locator("text")
      .allTextContents(),
  ).toContain("<img src=x>");
  expect(await pane.root.locator("img").count()).toBe(0);
});

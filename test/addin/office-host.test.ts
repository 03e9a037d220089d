import { readFileSync } from "node:fs";
import vm from "node:vm";
import { OfficeHost } from "../../src/taskpane/host/office";
import { columnOf, SheetBuilder } from "../../src/workbook/plan";
import { CLIENT_LIBRARY, installFakeExcel } from "../support/fake-excel";
import { range } from "../support/risk";

const client = vm.createContext({
  setTimeout,
  clearTimeout,
  console,
  Promise,
  navigator: { userAgent: "" },
  location: { href: "", search: "" },
  document: { getElementsByTagName: () => [] },
});
client.window = client.self = client;
vm.runInContext(readFileSync(CLIENT_LIBRARY, "utf8"), client);
globalThis.Excel = client.Excel;

const PRICES = [
  ["Date", "A"],
  [40000, 10],
  [40001, ""],
  [40002, 12],
];
const host = new OfficeHost(false);
let excel;
beforeEach(() => {
  excel = installFakeExcel(client.OfficeExtension, { Sheet1: PRICES, "O'Higgins 2": PRICES });
});
const cellsOf = (name) => Object.fromEntries(excel.sheets.find((sheet) => sheet.Name === name).cells);
const sheetNames = () => excel.sheets.map((sheet) => sheet.Name);

test.each([
  ["a block", ["Sheet1", "A2:B3"], "Sheet1!A2:B3"],
  ["one cell, as the table around it", ["Sheet1", "B2"], "Sheet1!A1:B4"],
  ["whole columns, as their used part", ["Sheet1", "A:F"], "Sheet1!A1:B4"],
  ["a sheet with a quote in its name", ["O'Higgins 2", "A1:B4"], "'O''Higgins 2'!A1:B4"],
])("locates %s", async (_, selection, address) => {
  excel.selection = selection;
  expect(await host.locate()).toBe(address);
});

test("reads a typed address or a defined name", async () => {
  excel.names.prices = ["O'Higgins 2", "A1:B4"];
  expect(await host.locate("$A$1:$B$2")).toBe("Sheet1!A1:B2");
  for (const address of ["'O''Higgins 2'!A1:B4", "prices", "Sheet1!A:B"])
    expect(await host.read(address)).toEqual(PRICES);
});

test.each([
  ["several areas", { areaCount: 2 }, () => host.locate(), /Several areas/],
  ["empty columns", { selection: ["Sheet1", "K:L"] }, () => host.locate(), /empty/],
  ["a cell being edited", { editing: true }, () => host.locate(), /being edited/],
  ["a sheet that is gone", {}, () => host.read("Old!A1:B2"), /Old!A1:B2 was not found/],
  [
    "a protected workbook",
    { protected: true },
    () => host.addSheet("New", () => new SheetBuilder("New").build()),
    /workbook is protected/,
  ],
])("explains %s", async (_, state, act, message) => {
  Object.assign(excel, state);
  await expect(act()).rejects.toThrow(message);
  expect(sheetNames()).toHaveLength(2);
});

function planWithChart(name) {
  const sheet = new SheetBuilder(name).text("title", "=1+1");
  sheet.table([
    ["Asset", "Code"],
    ["-x", "007"],
  ]);
  const block = sheet.table(
    [
      ["Point", "Return", "Volatility"],
      [1, 0.01, 0.02],
      [2, 0.02, 0.04],
    ],
    "=RISK.FRONTIER(Sheet1!$A$1:$B$4)",
  );
  const series = ["Return", "Point"].map((label) => ({ name: label, values: columnOf(block, label) }));
  return sheet
    .chart({
      kind: "curve",
      title: "Frontier",
      x: columnOf(block, "Volatility"),
      series,
      at: { row: 0, column: 5, rows: 9, columns: 5 },
    })
    .build({ row: 0, column: 0, rows: 9, columns: 9 });
}

test("inserts on a new sheet: text as text, a formula in one cell with room to spill, and a chart on the spill", async () => {
  const before = cellsOf("Sheet1");
  expect(await host.addSheet("sheet1", planWithChart)).toBe("sheet1 2");
  const cells = cellsOf("sheet1 2");
  expect([cells["0,0"], cells["2,0"], cells["2,1"]].map(({ value, formula }) => [value, formula])).toEqual([
    ["=1+1", undefined],
    ["-x", undefined],
    ["007", undefined],
  ]);
  expect(cells["4,0"].formula).toBe("=RISK.FRONTIER(Sheet1!$A$1:$B$4)");
  expect(cells["5,1"]).toEqual({ value: "", format: "0.00%" });
  expect(excel.active.charts).toMatchObject([
    { type: "XYScatterLines", series: [{ x: [5, 2, 2, 1], y: [5, 1, 2, 1] }, { y: [5, 0, 2, 1] }] },
  ]);
  expect(excel.active.PageLayout).toMatchObject({ area: "A1:I9", Zoom: { horizontalFitToPages: 1 } });
  expect(cellsOf("Sheet1")).toEqual(before);
});

test("an insertion that fails halfway leaves no sheet behind", async () => {
  excel.failOn = "SetPosition";
  await expect(host.addSheet("New", planWithChart)).rejects.toThrow(/Excel refused/);
  expect(sheetNames()).toHaveLength(2);
});

test("a large table goes out and back in requests under the web's 5 MB", async () => {
  const grid = range(6000).map((i) => range(50).map((j) => Math.sin(i + j) / 3));
  const sheet = new SheetBuilder("Big");
  sheet.table(grid);
  await host.addSheet("Big", () => sheet.build());
  expect(JSON.stringify(await host.read("Big!A1:AX6000"))).toBe(JSON.stringify(grid));
  expect(JSON.stringify(grid).length).toBeGreaterThan(5e6);
  expect(excel.largestRequest).toBeLessThan(2.5e6);
});

describe("a sheet of formulas", () => {
  const grid = [
    [
      { formula: "=RISK.VAR(A5:A9, 0.99)", value: 0.02 },
      { formula: "=_xldudf_RISK_VAR(A5:A9)", value: "#NAME?" },
    ],
    [{ formula: '=LEN("RISK.VAR(")', value: 9 }, "=RISK.VAR(text)"],
  ];
  beforeEach(() => {
    excel = installFakeExcel(client.OfficeExtension, { "It's risk": grid, Empty: [] });
    excel.sheets[0].protected = true;
  });

  test("has its RISK formulas listed, with their errors", async () => {
    expect(await host.findRiskFormulas()).toEqual([
      { address: "'It''s risk'!A1", formula: "=RISK.VAR(A5:A9, 0.99)", error: undefined },
      { address: "'It''s risk'!B1", formula: "=_xldudf_RISK_VAR(A5:A9)", error: "#NAME?" },
    ]);
    await host.select("'It''s risk'!B1");
    expect(excel.selected).toEqual(["It's risk", 0, 1]);
  });

  test("is copied as values even if it is protected, and stays as it is", async () => {
    const before = cellsOf("It's risk");
    const name = await host.copyAsValues("It's risk", "It's risk: a name far too long for a tab");
    expect(cellsOf(name)).toEqual({
      "0,0": { value: 0.02 },
      "0,1": { value: "#NAME?" },
      "1,0": { value: 9 },
      "1,1": { value: "=RISK.VAR(text)" },
    });
    expect(cellsOf("It's risk")).toEqual(before);
    await expect(host.copyAsValues("Empty", "Copy")).rejects.toThrow(/empty/);
    expect(await host.listSheets()).toEqual({ names: ["It's risk", "Empty", name], active: name });
  });
});

test("settings are saved into the document, and a failure to save is told", async () => {
  const [pending, saved] = [new Map(), new Map()];
  let error = null;
  const saveAsync = (done) => {
    if (!error) pending.forEach((each, key) => saved.set(key, each));
    done({ error });
  };
  globalThis.Office = {
    context: {
      document: { settings: { get: (key) => saved.get(key), set: (key, each) => pending.set(key, each), saveAsync } },
    },
  };
  await host.saveSettings({ version: 1 });
  expect([...saved]).toEqual([["cuantil", { version: 1 }]]);
  expect(host.loadSettings()).toEqual({ version: 1 });
  error = { code: 5001 };
  await expect(host.saveSettings({})).rejects.toThrow(/could not be saved/);
});

// A small in-memory workbook behind Microsoft's real Excel client library, which batches, validates and serialises the
// calls as it does in Excel. The server side here follows Microsoft's documentation. It is not Excel.
// The function is self-contained, so that a browser test can run it in a page too.
function installFakeExcel(OfficeExtension, sheets) {
  const fail = (Code) => {
    throw { Code, Message: Code };
  };
  const excel = {
    sheets: [],
    selection: ["Sheet1", "A1"],
    active: undefined,
    areaCount: 1,
    editing: false,
    protected: false,
    failOn: "",
    names: {},
    listeners: 0,
    largestRequest: 0,
  };
  const columnOf = (letters) => [...letters].reduce((total, letter) => 26 * total + letter.charCodeAt(0) - 64, 0) - 1;
  const each = (length, make) => Array.from({ length }, (_, i) => make(i));
  const sheetNamed = (name) =>
    excel.sheets.find((sheet) => sheet.Name === name || sheet.Id === name) ?? fail("ItemNotFound");

  /** Entered as if typed: an apostrophe marks text, and other text may become a formula or a number. */
  function enter(typed) {
    if (typeof typed !== "string") return { value: typed };
    if (typed.startsWith("'")) return { value: typed.slice(1) };
    if (/^[=+-]/.test(typed)) return { formula: typed, value: "#BUSY!" };
    return { value: typed === "" || Number.isNaN(Number(typed)) ? typed : Number(typed) };
  }

  function makeRange(sheet, top, left, rows, columns) {
    const at = (i, j) => sheet.cells.get(`${top + i},${left + j}`) ?? { value: "" };
    const read = (pick) => (rows > 1e6 ? null : each(rows, (i) => each(columns, (j) => pick(at(i, j)))));
    const write = (grid, change) => {
      if (sheet.protected) fail("AccessDenied");
      if (grid.length !== rows || grid.some((row) => row.length !== columns)) fail("InvalidArgument");
      grid.forEach((row, i) =>
        row.forEach((content, j) => sheet.cells.set(`${top + i},${left + j}`, { ...at(i, j), ...change(content) })),
      );
    };
    const used = () => {
      const places = [...sheet.cells]
        .filter(([, cell]) => cell.value !== "")
        .map(([key]) => key.split(",").map(Number));
      const inside = places.filter(([r, c]) => r >= top && r < top + rows && c >= left && c < left + columns);
      const bounds = [0, 1].map((k) =>
        inside.reduce(([low, high], place) => [Math.min(low, place[k]), Math.max(high, place[k])], [Infinity, -1]),
      );
      const [[r0, r1], [c0, c1]] = bounds;
      return inside.length ? makeRange(sheet, r0, c0, r1 - r0 + 1, c1 - c0 + 1) : null;
    };
    return {
      place: [top, left, rows, columns],
      RowIndex: top,
      ColumnIndex: left,
      RowCount: rows,
      ColumnCount: columns,
      Worksheet: sheet,
      Format: { Font: {}, Fill: {}, ColumnWidth: 64 },
      get Values() {
        return read((cell) => cell.value);
      },
      set Values(grid) {
        write(grid, enter);
      },
      get Formulas() {
        return read((cell) => cell.formula ?? cell.value);
      },
      set Formulas(grid) {
        write(grid, enter);
      },
      set NumberFormat(grid) {
        write(grid, (format) => ({ format }));
      },
      get ValueTypes() {
        return read(({ formula, value }) => (formula && /^#/.test(value) ? "Error" : "String"));
      },
      GetUsedRangeOrNullObject: used,
      GetSurroundingRegion: () => sheet.GetUsedRangeOrNullObject() ?? makeRange(sheet, top, left, 1, 1),
      // The client library writes a large array in pieces, through these three.
      _ValidateArraySize: (height, width) => (height === rows && width === columns) || fail("InvalidArgument"),
      GetRow: (i) => makeRange(sheet, top + i, left, 1, columns),
      GetBoundingRect: ({ place: [r] }) => makeRange(sheet, top, left, r - top + 1, columns),
      GetColumn: (j) => makeRange(sheet, top, left + j, rows, 1),
      CopyFrom: (source, kind) => kind === "Values" && write(source.Values, (value) => ({ value })),
      Select: () => (excel.selected = [sheet.Name, top, left]),
    };
  }

  function addSheet(Name, grid = []) {
    if (excel.sheets.some((sheet) => sheet.Name.toLowerCase() === Name.toLowerCase())) fail("ItemAlreadyExists");
    if (Name.length > 31 || /[\\/?*[\]:]|^'|'$/.test(Name)) fail("InvalidArgument");
    const makeSeries = () => ({
      SetValues(range) {
        this.y = range.place;
      },
      SetXAxisValues(range) {
        this.x = range.place;
      },
    });
    const sheet = {
      Name,
      Id: `{${Name}}`,
      cells: new Map(),
      charts: [],
      PageLayout: {
        SetPrintArea(area) {
          this.area = area;
        },
      },
      GetRange(address) {
        const [, a, r0, b = a, r1 = r0] =
          /^([A-Z]+)(\d+)?(?::([A-Z]+)(\d+)?)?$/.exec(address) ?? fail("InvalidArgument");
        return makeRange(
          sheet,
          r0 ? r0 - 1 : 0,
          columnOf(a),
          r0 ? r1 - r0 + 1 : 1048576,
          columnOf(b) - columnOf(a) + 1,
        );
      },
      GetUsedRangeOrNullObject: () => sheet.GetRange("A:XFD").GetUsedRangeOrNullObject(),
      Activate: () => (excel.active = sheet),
      Delete: () => excel.sheets.splice(excel.sheets.indexOf(sheet), 1),
      Charts: {
        Add(type) {
          const series = [makeSeries()];
          const Series = { GetItemAt: (k) => series[k], Add: () => series[series.push(makeSeries()) - 1] };
          return sheet.charts[sheet.charts.push({ type, series, Series, Title: {}, Legend: {}, SetPosition() {} }) - 1];
        },
      },
    };
    grid.forEach((row, i) =>
      row.forEach((content, j) =>
        sheet.cells.set(`${i},${j}`, typeof content === "object" ? content : { value: content }),
      ),
    );
    return excel.sheets[excel.sheets.push(sheet) - 1];
  }

  for (const [name, grid] of Object.entries(sheets)) addSheet(name, grid);
  excel.active = excel.sheets[0];
  const listen = () => excel.listeners++;
  const workbook = {
    Worksheets: {
      get _Items() {
        return excel.sheets;
      },
      GetItem: sheetNamed,
      Add: (name) => (excel.protected ? fail("AccessDenied") : addSheet(name)),
      GetActiveWorksheet: () => excel.active,
      _RegisterDataChangedEvent: listen,
      _RegisterCalculatedEvent: listen,
    },
    Names: {
      GetItem: (name) => ({
        GetRange: () =>
          excel.names[name] ? sheetNamed(excel.names[name][0]).GetRange(excel.names[name][1]) : fail("ItemNotFound"),
      }),
    },
    Protection: {
      get Protected() {
        return excel.protected;
      },
    },
    Application: { DecimalSeparator: ",", ThousandsSeparator: "." },
    GetSelectedRanges: () => ({ AreaCount: excel.areaCount }),
    GetSelectedRange: () =>
      excel.areaCount > 1 ? fail("InvalidSelection") : sheetNamed(excel.selection[0]).GetRange(excel.selection[1]),
    _GetObjectByReferenceId: (id) => references[id],
    _RemoveReference() {},
  };

  const references = [];
  function run({ ObjectPaths, Actions }) {
    if (excel.editing) fail("InvalidOperationInCellEditMode");
    const resolved = new Map();
    const argumentsOf = ({ Arguments = [], ReferencedObjectPathIds = [] } = {}) =>
      Arguments.map((arg, k) => (ReferencedObjectPathIds[k] ? resolve(ReferencedObjectPathIds[k]) : arg));
    const invoke = (target, name, info) =>
      name === excel.failOn || !target[name] ? fail(`GeneralException in ${name}`) : target[name](...argumentsOf(info));
    function resolve(id) {
      if (resolved.has(id)) return resolved.get(id);
      const { ObjectPathType: type, Name, ParentObjectPathId, ArgumentInfo } = ObjectPaths[id];
      const parent = ParentObjectPathId ? resolve(ParentObjectPathId) : undefined;
      const byType = {
        1: () => workbook,
        3: () => invoke(parent, Name, ArgumentInfo),
        4: () => parent[Name],
        5: () => invoke(parent, "GetItem", ArgumentInfo),
        6: () => references[Name],
        7: () => null,
      };
      return resolved.set(id, byType[type]()).get(id);
    }
    const load = (object, fields) =>
      Object.fromEntries(
        ["id", ...fields]
          .map((field) => field[0].toUpperCase() + field.slice(1))
          .map((field) => [field, object[field]]),
      );
    const results = [];
    for (const { Id: ActionId, ActionType: type, Name, ObjectPathId, ArgumentInfo, QueryInfo } of Actions) {
      const object = ObjectPathId ? resolve(ObjectPathId) : undefined;
      if (type === 1)
        results.push({
          ActionId,
          Value:
            object &&
            (object.Id
              ? { Id: object.Id }
              : object.place || object.series
                ? { _ReferenceId: String(references.push(object) - 1) }
                : {}),
        });
      if (type === 2)
        results.push({
          ActionId,
          Value:
            object &&
            (object._Items
              ? { _Items: object._Items.map((item) => load(item, ["name"])) }
              : load(object, QueryInfo.Select)),
        });
      if (type === 3 && Name !== "_KeepReference") invoke(object, Name, ArgumentInfo);
      if (type === 4) object[Name] = ArgumentInfo.Arguments[0];
    }
    return results;
  }

  OfficeExtension.SessionBase._overrideSession = {
    _resolveRequestUrlAndHeaderInfo: async () => ({ url: "mem://", headers: {} }),
    _createRequestExecutorOrNull: () => ({
      async executeAsync(_, flags, { Body }) {
        let reply;
        try {
          reply = { Results: run(Body) };
        } catch (error) {
          reply = { Error: error.Code ? error : { Code: "FakeExcel", Message: error.stack } };
        }
        excel.largestRequest = Math.max(
          excel.largestRequest,
          JSON.stringify(Body).length,
          JSON.stringify(reply).length,
        );
        return { ErrorCode: "", Headers: {}, Body: reply };
      },
    }),
  };
  return excel;
}

module.exports = { installFakeExcel, CLIENT_LIBRARY: require.resolve("@microsoft/office-js/dist/excel-web-16.00.js") };

import { holdsGrid, numbersIn, pack, rowsOf } from "../../src/cells/sheet";
import { range } from "../support/risk";

/** Each cell tells its place. One in seven of the even columns is a text, and one in eleven a blank. */
const cellFor = (r, c) => (c % 2 ? r + c / 1e6 : (r + c) % 7 === 0 ? `${r}:${c}` : (r + c) % 11 === 5 ? null : -r - c);

describe.each([
  { rows: 30, columns: 4, blocks: 1 },
  { rows: 256, columns: 256, blocks: 1 },
  { rows: 256, columns: 257, blocks: 2 },
  { rows: 20_000, columns: 7, blocks: 3 },
  { rows: 70_000, columns: 2, blocks: 2 },
  { rows: 2, columns: 40_000, blocks: 2 },
])("a range of $rows × $columns inside blank margins", ({ rows, columns, blocks }) => {
  const cells = range(rows).map((r) => range(columns).map((c) => cellFor(r, c)));
  const grid = [[], ...cells.map((row) => [null, "", ...row, null])];
  const sheet = pack(grid);

  test("is packed into blocks, and reads back whole", () => {
    expect(sheet.blocks.length).toBe(blocks);
    expect(JSON.stringify(rowsOf(sheet))).toBe(JSON.stringify(cells));
  });

  test("lends a column of numbers, and no other", () => {
    const last = columns - 1 - (columns % 2);
    expect(numbersIn(sheet, last, 1, rows).join()).toBe(
      cells
        .slice(1)
        .map((row) => row[last])
        .join(),
    );
    expect(numbersIn(sheet, 0, 0, rows)).toBeUndefined();
  });

  test("differs from a range with one cell changed, in any corner", () => {
    expect(holdsGrid(sheet, grid)).toBe(true);
    for (const r of [1, rows]) {
      for (const c of [2, columns + 1]) expect(holdsGrid(sheet, grid.with(r, grid[r].with(c, 0.5)))).toBe(false);
    }
  });
});

import { CACHE_BYTES, cacheUsage, clearCache, remember } from "../../src/engine/cache";
import * as search from "../../src/engine/math/minimize";
import { ENGLISH, setLocale } from "../../src/locale";
import { Calculator } from "../../src/runtime/calculator";
import { call } from "../../src/runtime/call";
import { serveRequest } from "../../src/runtime/serve-requests";
import { expectClose, range, returns, sample, simulatedReturns, total } from "../support/risk";

describe("the cache", () => {
  beforeEach(clearCache);
  afterEach(() => jest.restoreAllMocks());

  test("fits once for a GARCH, its forecast and its VaR, each on its own copy of the range", () => {
    const searches = jest.spyOn(search, "minimize");
    const copy = () => returns.map((row) => row.slice(0, 2));
    call("GARCH", copy());
    const first = searches.mock.calls.length;
    call("GARCH.FORECAST", copy(), 10);
    call("VAR", copy(), 0.99, null, "garch");
    call("CVAR", copy(), 0.95, 1_000_000, "filtered");
    expect(first).toBeGreaterThan(0);
    expect(searches.mock.calls.length).toBe(first);
  });

  test("sees a change in any one cell, even of the same array", () => {
    const grid = simulatedReturns(51, 120, 3);
    const volatilities = () => call("VOL", grid).flat();
    const before = volatilities();
    for (const row of grid) {
      row.forEach((old, j) => {
        row[j] = typeof old === "string" ? `${old}!` : old + 1e-9;
        expect(volatilities()).not.toEqual(before);
        row[j] = old;
        expect(volatilities()).toEqual(before);
      });
    }
  });

  test("tells apart data that its sample cannot, and stays within its bound", () => {
    const data = new Float64Array(1e6);
    expect([data, data.with(7, 1), data].map((each) => remember("sum", [each], () => each[7]))).toEqual([0, 1, 0]);
    for (const k of range(12)) remember(`entry ${k}`, [data], () => k);
    expect(cacheUsage().bytes).toBeLessThanOrEqual(CACHE_BYTES);
    expect(remember("entry 11", [data], () => "again")).toBe(11);
    expect(remember("entry 0", [data], () => "again")).toBe("again");
  });
});

describe("the calculator", () => {
  /** A stand-in for a Web Worker, which answers when it is told to. */
  function setUp() {
    const workers = [];
    const calculator = new Calculator(() => {
      const worker = { requests: [], sent: [], terminate: jest.fn() };
      worker.postMessage = (request, transfer) => {
        worker.requests.push(structuredClone(request, { transfer }));
        worker.sent.push(request);
      };
      worker.answer = () => serveRequest(worker.requests.shift(), (data) => worker.onmessage({ data }));
      return workers[workers.push(worker) - 1];
    });
    return { workers, calculator };
  }
  const HEAVY = ["ROLLING", [returns, 0.95, sample.positions, "ewma", 120]];
  const expected = call(HEAVY[0], ...HEAVY[1]);
  afterEach(() => {
    setLocale(ENGLISH);
    jest.useRealTimers();
  });

  test("answers a light call at once, and hands a heavy one's arrays to the worker, which reports progress", async () => {
    const { workers, calculator } = setUp();
    expect(await calculator.call("VAR", [returns, 0.99, sample.positions])).toEqual(
      call("VAR", returns, 0.99, sample.positions),
    );
    expect(workers).toEqual([]);
    const fractions = [];
    const result = calculator.call(...HEAVY, { onProgress: (fraction) => fractions.push(fraction) });
    // An array that was transferred, not cloned, is left empty.
    const [{ kinds, blocks }] = workers[0].sent[0].args;
    expect([kinds, ...blocks].map((array) => array.length)).toEqual([0, 0]);
    workers[0].answer();
    expect(await result).toEqual(expected);
    expect(fractions.length).toBeGreaterThan(20);
    expectClose(
      fractions,
      fractions.toSorted((a, b) => a - b),
    );
  });

  test("gives the worker all of a range of several blocks, and notices a change in its last", async () => {
    const { workers, calculator } = setUp();
    const grid = simulatedReturns(52, 3000, 50);
    for (const shift of [0, 0, 1e-3]) {
      grid[1234][47] += shift;
      const result = calculator.call("STATS", [grid, "get=Mean|S47"]);
      workers[0].answer();
      expectClose(await result, [[total(grid.slice(1).map((row) => row[47])) / 3000]]);
    }
  });

  test("brings back the worker's error, with its code", async () => {
    const { workers, calculator } = setUp();
    const result = calculator.call("GARCH", [[[0.01], [-0.01]]]);
    workers[0].answer();
    await expect(result).rejects.toMatchObject({
      code: "#N/A",
      argument: "returns",
      message: expect.stringMatching(/at least 50/),
    });
  });

  test("ends the worker of a cancelled call, drops a cancelled one that waits, and answers the rest", async () => {
    const { workers, calculator } = setUp();
    const [running, waiting] = [new AbortController(), new AbortController()];
    const outcomes = Promise.allSettled(
      [running.signal, waiting.signal, undefined].map((signal) => calculator.call(...HEAVY, { signal })),
    );
    waiting.abort();
    expect(workers[0].terminate).not.toHaveBeenCalled();
    running.abort();
    expect(workers[0].terminate).toHaveBeenCalled();
    expect(workers[1].requests).toHaveLength(1);
    workers[1].answer();
    expect(await outcomes).toMatchObject([{ status: "rejected" }, { status: "rejected" }, { value: expected }]);
  });

  test("answers all the same when the worker dies, cannot be made, or never starts", async () => {
    const { workers, calculator } = setUp();
    const interrupted = calculator.call(...HEAVY);
    workers[0].onerror({});
    expect(await interrupted).toEqual(expected);

    const start = jest.fn(() => {
      throw new Error("blocked");
    });
    const blocked = new Calculator(start);
    expect(await Promise.all(range(5).map(() => blocked.call(...HEAVY)))).toEqual(range(5).map(() => expected));
    expect(start).toHaveBeenCalledTimes(3);

    jest.useFakeTimers();
    const ignored = setUp().calculator.call(...HEAVY);
    await jest.runAllTimersAsync();
    expect(await ignored).toEqual(expected);
  });
});

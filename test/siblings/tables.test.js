// What the contract suite's models cannot say of multisets, bimaps and tables.
import { tmpdir } from "node:os";
import { inspect } from "node:util";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { generate } from "../../dist/index.js";
import { USER_TYPES } from "../contract/user-types.js";
import { load, Workshop } from "../contract/workshop.js";

const types = { User: USER_TYPES.User };
const INTEGERS = { kind: "table", row: "int32", column: "int32", value: "int32" };

const workshop = new Workshop("tables");
let Words, Users, Ports, Badges, Grid, SortedGrid, Grades, Notes, Labels, Tags;

beforeAll(async () => {
  await workshop.generate([
    { name: "Words", kind: "multiset", element: "string" },
    { name: "Users", kind: "multiset", element: "User", types },
    { name: "Ports", kind: "bimap", key: "string", value: "int32" },
    { name: "Badges", kind: "bimap", key: "User", value: "int32", types },
    { name: "Grid", ...INTEGERS },
    { name: "SortedGrid", ...INTEGERS, ordering: "sorted" },
    { name: "WideGrid", ...INTEGERS, row: "number", column: "number" },
    { name: "SortedWideGrid", ...INTEGERS, row: "number", ordering: "sorted" },
    { name: "Grades", kind: "table", row: "string", column: "User", value: "int32", types },
    { name: "Notes", ...INTEGERS, value: "V" },
    { name: "Labels", kind: "table", row: "string", column: "string", value: "V" },
    { name: "Tags", key: "string", value: "int32" },
  ]);
  ({ Words, Users, Ports, Badges, Grid, SortedGrid, Grades, Notes, Labels, Tags } =
    workshop.library);
});
afterAll(() => workshop.remove());

it("multisets, bimaps and tables type-check beside a multimap", () => {
  expect(workshop.typeErrors).toBe("");
});

it("explain gives the bytes of each kind", () => {
  const { explain } = load("./dist/plan/explain.js");
  expect(explain(workshop.specs.get("Words"))).toMatch(/a distinct element +\d+\n/);
  expect(explain(workshop.specs.get("Ports"))).toMatch(/an entry +\d+\n/);
  expect(explain(workshop.specs.get("SortedGrid"))).toMatch(
    /O\(log cells\): get, contains, put, merge, remove\n/,
  );
});

describe("a multiset", () => {
  it("copies, compares and prints huge counts without walking them", () => {
    const words = Words.fromCounts(Object.entries({ a: 1, b: 2 ** 50 }));
    const copy = Words.fromJSON(JSON.parse(JSON.stringify(Words.from(words))));
    expect(copy.equals(words)).toBe(true);
    copy.addAll(copy);
    expect(String(copy)).toBe(`[a x 2, b x ${2 ** 51}]`);
    expect(inspect(new Words(["a", "a"]))).toBe("Words(2) { 'a' => 2 }");
  });

  it("is equal to the keys of a multimap, from either side", () => {
    const keys = Tags.fromColumns(["a", "b", "a"], [1, 2, 3]).keys();
    const words = new Words(["b", "a", "a"]);
    expect([words.equals(keys), keys.equals(words), words.hashCode()]).toEqual([
      true,
      true,
      keys.hashCode(),
    ]);
    words.add("b");
    expect([words.equals(keys), keys.equals(words)]).toEqual([false, false]);
  });
});

describe("a bimap", () => {
  it("refuses a second key for a value, and changes neither direction", () => {
    const ports = new Ports();
    ports.put("a", 1);
    expect(() => ports.put("b", 1)).toThrow(RangeError);
    expect(() => ports.put("b", 1)).toThrow('Ports: the value 1 already belongs to the key "a"');
    expect([[...ports], [...ports.inverse()]]).toEqual([[["a", 1]], [[1, "a"]]]);
  });
});

// The cells of WideGrid hold ids, and those of the others their keys.
describe.each(["Grid", "SortedGrid", "WideGrid", "SortedWideGrid"])("the table %s", (name) => {
  const create = (cells) => new workshop.library[name](cells);

  it("agrees with a Map of cells through growth and churn", () => {
    const table = create();
    const cells = new Map();
    let state = 1;
    const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
    for (let step = 0; step < 12_000; step++) {
      // The window of rows and columns slides, so that old ones empty and their ids are closed up.
      const [row, column] = [(step >> 6) + below(60), (step >> 7) + below(60)];
      table.put(row, column, step);
      cells.set(`${row} ${column}`, [row, column, step]);
      if (step % 200 > 0) continue;
      table.removeColumn(column);
      table.rowKeySet().removeIf((old) => old < (step >> 6) - 20);
      for (const [id, cell] of cells)
        if (cell[1] === column || cell[0] < (step >> 6) - 20) cells.delete(id);
    }
    const inOrder = (all) => [...all].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    const byColumn = [...table.columnMap()].flatMap(([column, line]) =>
      [...line].map(([row, value]) => [row, column, value]),
    );
    const expected = inOrder(cells.values());
    expect(expected.length).toBeGreaterThan(1300);
    expect(name.startsWith("Sorted") ? [...table] : inOrder(table)).toEqual(expected);
    expect(inOrder(byColumn)).toEqual(expected);
    expect(expected.every(([row, column, value]) => table.get(row, column) === value)).toBe(true);
  });

  describe.each(["rows", "columns"])("with %s too long for the pool", (axis) => {
    const filled = () => {
      const table = create();
      const lines = axis === "rows" ? table : table.transpose();
      for (let cross = 0; cross < 300; cross++) for (const key of [0, 1]) lines.put(key, cross, -1);
      return [table, lines];
    };
    const numbers = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);

    it("finds each cell while the lines that cross them come and go", () => {
      const [table, lines] = filled();
      for (let cross = 0; cross < 1200; cross++) {
        lines.removeColumn(cross);
        for (const key of [0, 1]) lines.put(key, cross + 300, 0);
        lines.put(1, cross + 1, cross + 1);
        expect(lines.column(cross + 1).get(1)).toBe(cross + 1);
      }
      lines.removeIf((key, cross) => key === 0 && cross % 100 > 0);
      for (const one of [table, table.clone()]) {
        one.trimToSize();
        const own = axis === "rows" ? one : one.transpose();
        expect([...own.row(0).keys()]).toEqual([1200, 1300, 1400]);
        expect([...own.row(1).keys()]).toEqual(numbers(1200, 1500));
        expect([...own].every((cell) => own.get(cell[0], cell[1]) === cell[2])).toBe(true);
      }
    });

    it("walks one while the other changes and the table is trimmed", () => {
      const walks = [
        (lines, visit) => lines.forEachInRow(1, visit),
        (lines, visit) => lines.row(1).forEach(visit),
      ];
      for (const walk of walks) {
        const [table, lines] = filled();
        for (let cross = 0; cross < 100; cross++) lines.removeColumn(cross);
        const seen = [];
        walk(lines, (_, cross) => {
          seen.push(cross);
          lines.remove(0, cross);
          if (cross % 70 === 0) table.trimToSize();
        });
        expect([seen, table.size]).toEqual([numbers(100, 300), 200]);
      }
    });
  });
});

describe("a table of strings", () => {
  const STRINGS = { name: "Subject", kind: "table", row: "string", column: "string" };

  /** In Prettier's default style. */
  async function textOf(fields) {
    const files = await generate({ ...STRINGS, value: "int32", ...fields }, { out: tmpdir() });
    expect([...files.keys()].sort()).toEqual(["index.ts", "subject.ts"]);
    return files.get("subject.ts");
  }

  it("with five members is one class of at most 160 lines", async () => {
    const members = ["get", "put", "remove", "forEachInRow", "forEachInColumn"];
    const text = await textOf({ ordering: "none", members });
    expect(text.match(/^(export )?class /gm)).toHaveLength(1);
    expect(text.split("\n").length - 1).toBeLessThanOrEqual(160);
  });

  it("keeps no columns unless a member asks about them", async () => {
    expect(await textOf({ members: ["put", "remove", "forEachInRow"] })).not.toContain(
      "this.columns",
    );
  });

  it("is not held to the limit of a Map if it has every core member and unboxed values", async () => {
    expect(await textOf({ api: "core" })).toContain("Int32Array");
    expect(await textOf({ api: "core", value: "V" })).not.toContain("Int32Array");
  });

  it("is as it was after its Map of columns has been full", () => {
    const labels = new Labels([["a", "x", 1]]);
    const set = Reflect.get(Map.prototype, "set");
    const full = vi.spyOn(Map.prototype, "set").mockImplementation(function (key, value) {
      if (key === "y" && value instanceof Map) throw new RangeError("Map maximum size exceeded");
      return set.call(this, key, value);
    });
    try {
      for (const row of ["a", "b"]) expect(() => labels.put(row, "y", 2)).toThrow(RangeError);
    } finally {
      full.mockRestore();
    }
    expect([labels.size, String(labels), String(labels.transpose())]).toEqual([
      1,
      "{a={x=1}}",
      "{x={a=1}}",
    ]);
  });

  it("ends a walk that keeps replacing the cells of its row", () => {
    const cells = ["x", "y"].map((column) => ["a", column, 1]);
    const walks = [
      (labels, visit) => labels.forEachInRow("a", visit),
      (labels, visit) => labels.row("a").forEach(visit),
    ];
    for (const walk of walks) {
      const labels = new Labels(cells);
      const rename = (_, column) => labels.put("a", `${column}'`, labels.remove("a", column));
      expect(() => walk(labels, rename)).toThrow("was changed while it was being iterated");
    }
  });
});

it("a table gives back a `V` of -0 as it was given, in either layout", () => {
  expect(new Notes([[1, 2, -0]]).get(1, 2)).toBe(-0);
  expect(new Labels([["a", "x", -0]]).get("a", "x")).toBe(-0);
});

it("tables are equal by their cells, whatever their class, and show their rows", () => {
  const cells = [
    [2, 1, 7],
    [1, 1, 8],
  ];
  const [grid, sorted] = [new Grid(cells), new SortedGrid(cells)];
  expect([grid.equals(sorted), grid.hashCode()]).toEqual([true, sorted.hashCode()]);
  expect(inspect(sorted, { breakLength: Infinity })).toBe(
    "SortedGrid(2) { 1 => Map(1) { 1 => 8 }, 2 => Map(1) { 1 => 7 } }",
  );
});

it("an object that changes after it was stored stays filed as it was", () => {
  const user = { org: "a", id: 1 };
  const [users, badges, grades] = [
    new Users([user, user]),
    new Badges([[user, 7]]),
    new Grades([["r", user, 7]]),
  ];
  user.id = 2;
  expect([...users.entrySet()]).toEqual([[user, 2]]);
  expect([...badges.entrySet()]).toEqual([[user, 7]]);
  expect([...grades.row("r")]).toEqual([[user, 7]]);
  expect([...grades.columnMap()].map(([column, line]) => [column, [...line]])).toEqual([
    [user, [["r", 7]]],
  ]);
  expect(grades.get("r", { ...user, id: 1 })).toBe(7);
  for (const view of [users.elementSet(), badges.keySet(), grades.columnKeySet()]) view.clear();
  expect([users.size, badges.size, grades.size]).toEqual([0, 0, 0]);
});

it("a table with room to spare takes rows that outgrow its pool", () => {
  const grid = Grid.withCapacity(50_000);
  for (let cell = 0; cell < 2000; cell++) grid.put(Math.floor(cell / 200), cell % 200, cell);
  expect([grid.size, grid.countInRow(9), grid.get(9, 199)]).toEqual([2000, 200, 1999]);
});

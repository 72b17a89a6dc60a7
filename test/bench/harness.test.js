import { describe, expect, test } from "vitest";
import { drawPairs } from "./data/pairs.js";
import { drawText } from "./data/text.js";
import { keyTypes } from "./data/types.js";
import { reaches, score, scoreProgram } from "./harness/score.js";
import { readOptions } from "./options.js";
import { chartSvg, PROGRAM_SERIES, ROW_SERIES } from "./report/chart.js";

describe("scoring", () => {
  const row = { scored: ["build", "hit"], least: 0.8 };
  const raced = {
    against: { build: "build", hit: "hit", fromColumns: "build" },
    contenders: [
      { name: "ours", bytes: 10, times: { build: [9, 10, 99], hit: [40], fromColumns: [5] } },
      { name: "a", bytes: 50, times: { build: [80], hit: [30] } },
      { name: "b", bytes: 30, times: { build: [90], hit: [20] } },
    ],
  };

  test("takes the best peer at each operation, and the smallest", () => {
    const result = score(row, raced);
    expect(result.operations.build).toEqual({ ours: 10, peer: "a", theirs: 80, ratio: 8 });
    expect(result.operations.hit).toMatchObject({ peer: "b", ratio: 0.5 });
    expect(result.operations.fromColumns.ratio).toBe(16);
    expect(result.speed).toBeCloseTo(2);
    expect(result.memory).toMatchObject({ peer: "b", ratio: 3 });
    expect(result.slow).toEqual(["hit"]);
    expect(reaches(result, [1.9, 3])).toBe(true);
    expect(reaches(result, [2.1, 3])).toBe(false);
    expect(reaches(result, [1.9, 3.1])).toBe(false);
  });

  test("scores a cliff by its worst operation", () => {
    expect(score({ ...row, worst: true }, raced).speed).toBe(0.5);
  });

  test("gives no speed when a scored operation was left out", () => {
    expect(score(row, { ...raced, against: { hit: "hit" } }).speed).toBeUndefined();
  });

  test("holds both versions of a program against its fastest peer", () => {
    const versions = Object.entries({ plain: 20, tuned: 5, a: 40, b: 10 });
    expect(scoreProgram(versions.map(([name, ms]) => ({ name, ms })))).toEqual({
      best: { name: "b", ms: 10 },
      plain: 0.5,
      tuned: 2,
    });
  });
});

describe("the data", () => {
  const size = { pairs: 4000, probes: 1000 };
  const asText = (keys) => Array.from(keys, (key) => JSON.stringify(key));
  const counts = (keys) => {
    const tally = new Map();
    for (const key of asText(keys)) tally.set(key, (tally.get(key) ?? 0) + 1);
    return tally;
  };

  test.each(Object.keys(keyTypes))("%s keys have four values each, and misses none", (keys) => {
    const data = drawPairs({ ...size, keys });
    const tally = counts(data.keys());
    expect([...tally.values()]).toEqual(Array(1000).fill(4));
    expect(asText(data.hitKeys()).every((key) => tally.has(key))).toBe(true);
    expect(asText(data.missKeys()).some((key) => tally.has(key))).toBe(false);
  });

  test("under Zipf, the first key has several times the values of the tenth", () => {
    const sizes = [...counts(drawPairs({ ...size, zipf: true }).keys()).values()];
    sizes.sort((a, b) => b - a);
    expect(sizes).toHaveLength(1000);
    expect(sizes[0] / sizes[9]).toBeGreaterThan(6);
  });

  test("the strings of Aa and BB all have one hash in Java", () => {
    const hash = (text) => text.split("").reduce((h, c) => (31 * h + c.charCodeAt(0)) | 0, 0);
    const keys = drawPairs({ ...size, keys: "collidingBlocks" }).keys();
    expect(new Set(keys.map(({ tenant }) => hash(tenant))).size).toBe(1);
  });

  test("the text is in reading order", () => {
    expect(drawText(size).keys().slice(0, 5).join(" ")).toBe("fellow citizens of the senate");
  });
});

describe("options", () => {
  const ids = (...args) => readOptions(args).rows.map(({ id }) => id);

  test("a group runs only when it is named", () => {
    expect(ids().some((id) => id.includes("/"))).toBe(false);
    expect(readOptions([]).programs).toHaveLength(14);
    expect(readOptions(["programs/gr"])).toMatchObject({ rows: [], programs: { length: 2 } });
    expect(ids("set")).toEqual(["set"]);
    expect(ids("zipf", "scaling/10m")).toEqual(["list-zipf", "scaling/10m"]);
    expect(ids("cliffs/one-key-list")).toHaveLength(3);
    expect(readOptions(["commands"])).toMatchObject({ rows: [], commands: true });
    expect(ids("huge")).toHaveLength(3);
  });

  test.each([
    [["nothing"], 'No row matches "nothing"'],
    [["--rounds", "0"], "positive integer"],
    [["--ops", "hti"], 'No operation "hti"'],
    [["--alone"], "one row"],
  ])("%j is refused", (args, message) => expect(() => readOptions(args)).toThrow(message));
});

describe("the charts", () => {
  test("no line or bar reaches a label, and no label leaves the chart", () => {
    const title = "a cache of 4,000 words in front of an edit distance, and more";
    const results = [0.05, 0.9, 1, 1.9, 17.5].map((plain) => ({ title, plain, tuned: plain }));
    const svg = chartSvg({}, results, PROGRAM_SERIES);
    const drawn = (tag) =>
      [...svg.matchAll(new RegExp(`<${tag} (.*?)>([^<]*)`, "g"))].map(([, fields, text]) => {
        const pairs = [...fields.matchAll(/([\w-]+)="(.*?)"/g)];
        return { text, ...Object.fromEntries(pairs.map(([, key, is]) => [key, +is || is])) };
      });
    const [page, ...marks] = drawn("rect");
    for (const { text, x, y, "text-anchor": anchor, "font-size": size = 12 } of drawn("text")) {
      // As in DejaVu Sans, the widest of the usual fonts.
      const width = 0.56 * size * text.length;
      const left = x - width * ({ middle: 0.5, end: 1 }[anchor] ?? 0);
      const crosses = (mark) =>
        mark.x < left + width &&
        left < mark.x + mark.width &&
        mark.y < y &&
        y - size < mark.y + mark.height;
      expect(marks.filter(crosses), text).toEqual([]);
      expect(left >= 0 && left + width <= page.width, text).toBe(true);
    }
  });

  test("a colour has one meaning in both", () => {
    const series = [...ROW_SERIES, ...PROGRAM_SERIES];
    for (const a of series)
      for (const b of series) expect(a.colour === b.colour).toBe(a.name === b.name);
  });
});

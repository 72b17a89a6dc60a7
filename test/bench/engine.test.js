// The engine in generator/bench/engine, on contenders that give the times that they are told to.
import { createRequire } from "node:module";
import { expect, test } from "vitest";

// Vitest would take over the engine's import of a contender.
const load = (file) => createRequire(import.meta.url)(`../../dist/bench/engine/${file}.js`);
const { median } = load("figures");
const { startProcess } = load("process");
const { Disagreement, race } = load("race");
const { startTrial } = load("trial");

/** A job has each operation's times, round by round, and code for the checksum. */
const source = `export function start({ times, checksum = "7" }) {
  let n = -1;
  const result = (name) => [name, { ns: times[name][n], checksum: eval(checksum) }];
  return {
    round: (names = Object.keys(times)) => (n++, Object.fromEntries(names.map(result))),
    facts: () => ({ pid: process.pid }),
  };
}`;
const module = `data:text/javascript,${encodeURIComponent(source)}`;

function raced(jobs, { timeLimit, ...more } = {}) {
  const turns = [];
  let hosts = 0;
  function host() {
    const name = Object.keys(jobs)[hosts++];
    const own = startProcess({ execArgv: [], timeLimit });
    return { ...own, call: (call) => (call.name === "round" && turns.push(name), own.call(call)) };
  }
  const result = race({ module, jobs: Object.entries(jobs), host, rounds: 2, ...more });
  return result.then((all) => ({ ...all, turns }));
}

test("contenders take turns in processes of their own, and a peer goes on where it might win", async () => {
  const { contenders, answers, turns } = await raced(
    {
      ours: { times: { build: [99, 99, 99], hit: [99, 99, 99] } },
      a: { times: { build: [10, 11, 12], hit: [39, 29, 1] } },
      b: { times: { build: [19, 13, 30], hit: [20, 20, 20] } },
      slow: { times: { build: [21, 1, 1], hit: [41, 1, 1] } },
    },
    { rounds: 3, patience: [2, 1.4] },
  );
  expect(turns.join(" ")).toBe("ours a b slow a b ours b ours a");
  expect(contenders.map(({ times }) => times)).toEqual([
    { build: [99, 99, 99], hit: [99, 99, 99] },
    { build: [10, 11, 12], hit: [39, 29] },
    { build: [19, 13, 30], hit: [20, 20, 20] },
    { build: [21], hit: [41] },
  ]);
  expect(answers.hit).toEqual({ checksum: 7, from: "ours" });
  const pids = contenders.map(({ pid }) => pid);
  expect(new Set([process.pid, ...pids]).size).toBe(5);
  for (const pid of pids) expect(() => process.kill(pid, 0)).toThrow("ESRCH");
});

test.each([
  ["8", "hit: b answered 8, but a 7.", true],
  ["7 + n", "hit: b answered 8, but a 7.", true],
  ["undefined", "hit: b answered undefined, which is no checksum.", true],
  ["missing", "b: missing is not defined", false],
  ["process.exit(3)", "b: its process ended with 3.", false],
])("a contender that answers %s ends the race", async (checksum, message, disagrees) => {
  const times = { hit: [1, 1] };
  const error = await raced({ a: { times }, b: { times, checksum } }).catch((thrown) => thrown);
  expect(error.message).toBe(message);
  expect(error instanceof Disagreement).toBe(disagrees);
});

test("a contender that hangs is stopped", async () => {
  const hanging = { times: { hit: [1] }, checksum: "for (;;);" };
  await expect(raced({ a: hanging }, { timeLimit: 0.5 })).rejects.toThrow(/^a: no answer .* 0.5 s/);
});

test("a collection is weighed with its array buffers, and without the garbage of making it", () => {
  function run() {
    new Uint8Array(4_000_000).fill(1);
    return [new Uint8Array(1_000_000), new Array(125_000).fill(0.5)];
  }
  const workload = { build: { run }, operations: [] };
  const { bytes } = startTrial(workload, { sample: workload, copies: 10, collects: "to weigh" });
  expect(bytes / 2_000_000).toBeCloseTo(1, 1);
});

test("an even count has its median halfway", () => expect(median([4, 1, 10, 2])).toBe(3));

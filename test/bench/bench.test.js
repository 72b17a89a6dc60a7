// The whole benchmark on tiny inputs. It checks answers and reports, never a time.
import { execFile } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, test } from "vitest";
import { root } from "./harness/classes.js";
import { programs } from "./programs/index.js";
import { rows } from "./rows/index.js";

const scratch = mkdtempSync(join(tmpdir(), "monomap-bench-"));
const json = join(scratch, "run.json");
const read = (file) => readFileSync(join(scratch, file), "utf8");

function node(script, ...args) {
  const path = fileURLToPath(new URL(script, import.meta.url));
  return promisify(execFile)(process.execPath, [path, ...args], { timeout: 280_000 });
}

let printed;
let run;

beforeAll(async () => {
  // A row that fails sets the exit status, and its own test below gives the reason.
  printed = await node("main.js", "all", "--tiny", "--json", json).catch((failure) => failure);
  run = JSON.parse(read("run.json"));
});

afterAll(() => rmSync(scratch, { recursive: true }));

test.each(rows.map((row) => [row.id, row]))("%s runs, and its answers agree", (id, row) => {
  const result = run.results.find((each) => each.id === id);
  expect(result.error).toBeUndefined();
  expect(result.contenders).toHaveLength(1 + row.peers.length);
  expect(Object.keys(result.operations)).toEqual([...row.scored, ...row.unscored]);
  for (const name of Object.keys(result.operations)) {
    if (name !== "miss") expect(result.answers[name].checksum, name).not.toBe(0);
  }
  expect(result.answers.miss?.checksum ?? 0).toBe(0);
});

test.each(programs.map((each) => [each.id, each]))(
  "%s runs, and its answers agree",
  (id, { peers }) => {
    const result = run.programs.find((each) => each.id === id);
    expect(result.error).toBeUndefined();
    expect(result.versions.map(({ name }) => name)).toEqual([
      "plain",
      "tuned",
      ...Object.keys(peers),
    ]);
    expect(result.checksum).not.toBe(0);
  },
);

test("the programs come first", () => {
  expect(printed.stdout).toMatch(
    /^Node .*\n\nprograms\/frames: [^]*geometric mean[^]*\nlist-one: /,
  );
});

// These and the tests of --alone share their classes.
test.each(["programs/headers", "maps/integers"])(
  "--engine runs %s in processes of that command, with the same answers",
  async (id) => {
    const args = [id, "--tiny", "--json", join(scratch, "engine.json"), "--engine"];
    await node("main.js", ...args, process.execPath);
    const [here, there] = [run, JSON.parse(read("engine.json"))].map(({ programs, results }) =>
      [...programs, ...results].find((each) => each.id === id),
    );
    expect(there.answers ?? there.checksum).toEqual(here.answers ?? here.checksum);
    await expect(node("main.js", ...args, join(scratch, "none"))).rejects.toMatchObject({
      code: 2,
    });
  },
);

test("each ratio is printed beside its targets and its floor", () => {
  expect(printed.stdout).toMatch(/speed .*; first 2\.3 \/ 3 \w+; target 3\.5 \/ 4 \w+; floor /);
});

test("--alone runs the generated class by itself", async () => {
  const { stdout } = await node(
    "main.js",
    "maps/integers",
    "--alone",
    "--tiny",
    "--ops",
    "hit,churn",
  );
  expect(stdout).toMatch(/bytes a pair\n +hit +[\d.]+ ns\n +churn +[\d.]+ ns\n$/);
  const program = await node("main.js", "programs/headers", "--alone", "--tiny");
  expect(program.stdout).toMatch(/^programs\/headers, tuned .*: [\d.]+ ms\n$/);
});

test("publishing refuses a tiny run, and writes a full one between the markers", async () => {
  copyFileSync(join(root, "docs", "performance.md"), join(scratch, "performance.md"));
  const before = read("performance.md");
  const other = join(scratch, "other.json");
  writeFileSync(
    other,
    JSON.stringify({
      ...run,
      machine: { ...run.machine, engine: "Bun 1" },
      settings: { rounds: 5 },
    }),
  );
  const publish = () => node("publish.js", json, other, "--docs", scratch);
  await expect(publish()).rejects.toMatchObject({ stderr: expect.stringContaining("--tiny") });
  expect(read("performance.md")).toBe(before);

  const commands = {
    times: [{ title: "--help", seconds: 0.2, target: 0.1 }],
    sizes: [{ title: "api: core", files: 1, lines: 900, minified: 12_340, gzipped: 4560 }],
  };
  writeFileSync(json, JSON.stringify({ ...run, commands, settings: { rounds: 5 } }));
  await publish();
  const page = read("performance.md");
  const prose = (text) => text.replace(/<!-- figures:start -->.*<!-- figures:end -->/s, "");
  expect(prose(page)).toBe(prose(before));
  expect(page).toContain(`Measured on Node ${process.versions.node}`);
  expect(page).toMatch(/\| --help +\| 0\.20 +\|\n/);
  expect(page).toMatch(/\| api: core +\| 1 +\| 900 +\| 12\.3 +\| 4\.6 +\|\n/);
  expect(page).not.toContain("missed");
  for (const { title } of rows) expect(page).toContain(`| ${title} `);
  expect(page).toMatch(/### Whole programs[^#]*\| on Bun 1 [^#]*\| geometric mean /);
  expect(read("programs.svg")).toContain(programs[0].title);
  expect(read("performance.svg")).toContain(rows[0].title);
  expect(read("performance.svg")).not.toMatch(/NaN|undefined/);

  await publish();
  expect(read("performance.md")).toBe(page);
});

import { afterEach, describe, expect, it, vi } from "vitest";
import { withProgress } from "../../dist/cli/progress.js";
import { main, Project, tiny } from "./project.js";

afterEach(() => vi.restoreAllMocks());

it.each([
  [[], "Name a command."],
  [["genrate"], "Did you mean generate?"],
  [["gen"], "Did you mean generate?"],
  [["build"], "Did you mean generate?"],
  [["help", "test"], "Did you mean verify?"],
  [["clean"], "Unknown command: clean.\n"],
  [["explain"], "This command needs a spec. Name `Tags`."],
  [["bench"], "This command needs a spec. Name `Tags`."],
  [["explain", "Bags"], "nor a class of a spec. Name `Tags`."],
  [["add", "--key", "string"], "Name the class"],
  [["generate", "--fromat", "js"], "Unknown argument: fromat"],
  [["generate", "--format", "py"], 'Choices: "ts", "js", "mjs", "cjs"'],
  [["generate", "--out", ""], "--out needs a value."],
  [["generate", "Tag"], "Did you mean Tags?"],
  [["check", "--config", "none.json"], "Cannot read none.json: there is no such file"],
  [["add", "Other", "--key", "string"], "`value`"],
  [["bench", "Tags", "--pairs", "many"], "--pairs must be a whole number"],
])("refuses %j in plain words", async (args, message) => {
  const { status, stdout, stderr } = await new Project({ "specs/tags.yaml": tiny }).monomap(args);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect([status, stdout]).toEqual([2, ""]);
});

it.each([
  ["{ nope", "Cannot read the Prettier config"],
  ['{ "plugins": ["not-installed"] }', "not-installed"],
  ['{ "tabWidth": "wide" }', "tabWidth"],
])("refuses the Prettier config %s", async (config, message) => {
  const project = new Project({ "specs/tags.yaml": tiny, ".prettierrc.json": config });
  const { status, stderr } = await project.monomap(["generate"]);
  expect(stderr).toMatch(new RegExp(`^error: .*${message}.*\n$`));
  expect(status).toBe(2);
});

it("refuses a Node that is too old", async () => {
  const project = new Project({
    "old.cjs": 'Object.defineProperty(process.versions, "node", { value: "18.20.5" });',
  });
  const { status, stderr } = await project.run(process.execPath, ["-r", "./old.cjs", main]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("needs Node 20.19 or later")]);
});

it("prints help without loading anything heavy", async () => {
  const project = new Project({
    "hooks.mjs": `export function resolve(id, context, next) {
      if (/^(prettier|ts-morph|handlebars|zod|yaml|jiti)$/.test(id)) throw new Error(id);
      return next(id, context);
    }`,
    "guard.mjs":
      'import { register } from "node:module"; register("./hooks.mjs", import.meta.url);',
  });
  const help = await project.node(["--import", "./guard.mjs", main, "--help"]);
  expect(help).toMatch(/monomap verify[^]*Examples:/);
});

it.each([
  [["help", "generate"], /^monomap generate \[spec\.\.\]/],
  [["help"], /^Generates a fast/],
  [["version"], /^\d+\.\d+\.\d+\n$/],
])("takes %j for its flag", async (args, text) => {
  expect(await new Project().printed(args)).toMatch(text);
});

it("completes commands and flags", async () => {
  const project = new Project();
  const complete = (...words) =>
    project.node([main, "--get-yargs-completions", "monomap", ...words], {
      env: { SHELL: "bash" },
    });
  expect(await complete("")).toMatch(/^explain$/m);
  expect(await complete("generate", "--format", "")).toBe("ts\njs\nmjs\ncjs\n");
});

describe("progress", () => {
  async function reports(isTTY, times) {
    let text = "";
    const clock = vi.spyOn(performance, "now").mockReturnValue(0);
    vi.stubEnv("TERM", "xterm");
    const work = async (report) => {
      for (const [i, time] of times.entries()) {
        clock.mockReturnValue(time);
        report(i + 1, times.length);
      }
    };
    await withProgress("Working", work, { isTTY, write: (more) => (text += more) });
    return text;
  }

  it("is silent on quick work", async () => {
    expect(await reports(true, [10, 20])).toBe("");
  });

  it("redraws one line on a terminal, and erases it", async () => {
    const erase = "\r\u001B[K";
    expect(await reports(true, [500, 900])).toBe(`${erase}Working 1/2${erase}Working 2/2${erase}`);
  });

  it("prints a few plain lines elsewhere", async () => {
    expect(await reports(false, [500, 2500, 2600, 5000])).toBe("Working 2/4\nWorking 4/4\n");
  });
});

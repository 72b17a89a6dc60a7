// Commands are run, but for those that install, test or time all of monomap.
import fs from "node:fs";
import { expect } from "vitest";
import { parse } from "yaml";
import { readOptions } from "../bench/options.js";
import { root, withoutProgress } from "../cli/project.js";
import { installLine } from "../package/pack.js";
import { Reader } from "./reader.js";

const { scripts, dependencies, devDependencies } = JSON.parse(
  fs.readFileSync(`${root}package.json`, "utf8"),
);

const wordsOf = (text = "") => text.split(" ").filter((word) => word !== "" && word !== "--");

function checkBench(_reader, [, args]) {
  const { programs, rows, commands } = readOptions(wordsOf(args));
  expect(commands || programs.length + rows.length > 0).toBe(true);
}

function checkScript(_reader, [, script]) {
  expect(Object.keys(scripts), `the script ${script}`).toContain(script);
}

function checkLockfile() {
  const { packages } = JSON.parse(fs.readFileSync(`${root}package-lock.json`, "utf8"));
  expect(packages[""]).toMatchObject({ dependencies, devDependencies });
}

/** test/package and test/projects run the README's lines. */
function checkInstall(_reader, { input: line, 1: client }) {
  expect(line).toBe(installLine(client));
}

async function startServer(reader, [, args]) {
  const { child, output } = reader.start(process.execPath, wordsOf(args), { cwd: root });
  try {
    await expect.poll(() => output.stdout, { timeout: 100_000 }).toContain("127.0.0.1");
  } finally {
    child.kill();
  }
}

async function run(reader, line) {
  const cwd = line.includes("node examples/") ? root : ".";
  return reader.shell(line, cwd);
}

async function mustRun(reader, { input: line }) {
  const { status, stdout } = await run(reader, line);
  expect(status, `the status of ${line}\n${stdout}`).toBe(0);
}

/** The first that fits applies. */
const COMMANDS = [
  [/^npm ci$/, checkLockfile],
  [/^(p?npm) (?:install|add) /, checkInstall],
  [/^(?:npm run bench|node .*test\/bench\/main\.js)( .*)?$/, checkBench],
  [/^npm (start|test)$/, checkScript],
  [/^npm run (?:-s |--silent )?([\w:-]+)( .*)?$/, checkScript],
  [/^node (examples\/run\.js rooms)$/, startServer],
  [/^(npx monomap|monomap|node examples\/run\.js) /, mustRun],
];

/** Commands with no output shown. */
export async function runScript(reader, { text }) {
  const lines = text.replaceAll("\\\n", "").replace(/(^| +)# .*/gm, "");
  for (const line of lines.split(/\n| && /).filter((line) => line !== "")) {
    const known = COMMANDS.find(([pattern]) => pattern.test(line));
    if (known === undefined) throw new Error(`No check fits this command: ${line}`);
    await known[1](reader, known[0].exec(line));
  }
}

/**
 * Commands after `$`, each with its output, where a line `…` stands for any lines.
 * A session that starts with `cat FILE` runs in a new project that has only that file.
 */
export async function runSession(pageReader, { text }) {
  const steps = text
    .split(/^\$ /m)
    .slice(1)
    .map((step) => /(.*)\n([^]*)/.exec(step).slice(1));
  const given = /^cat (\S+)$/.exec(steps[0][0]);
  const reader = given ? new Reader().write({ [given[1]]: steps[0][1] }) : pageReader;

  for (const [line, shown] of steps) {
    const { status, stdout } = await run(reader, line);
    const printed = withoutProgress(stdout);
    const pattern = shown.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&").replace(/^…\n/gm, "(.*\n)*");
    const message = `${line} should print\n${shown}but printed\n${printed}`;
    expect(new RegExp(`^${pattern}$`).test(printed), message).toBe(true);
    expect(status !== 0, `the status of ${line}`).toBe(/\berror\b/.test(shown));
  }
}

/** Runs each `run` step of a GitHub workflow. */
export async function runWorkflow(reader, { text }) {
  const { on, jobs } = parse(text);
  expect(on).toBeDefined();
  await reader.haveOutput();
  for (const { steps } of Object.values(jobs)) {
    for (const step of steps) {
      if (step.run === undefined) expect(step.uses).toMatch(/^actions\/[\w-]+@v\d+$/);
      else await runScript(reader, { text: step.run });
    }
  }
}

/** A pre-commit hook must refuse output that is not staged or not current, and pass the rest. */
export async function runHook(pageReader, { text }) {
  await pageReader.haveOutput();
  const reader = pageReader.copy();
  reader.write({ hook: text, ".gitignore": "node_modules\n" });
  reader.write({ "monomap.config.json": { out: "src/généré" } });
  const hook = async (before) =>
    (await pageReader.shell(`${before} && sh hook`, reader.dir)).status;
  expect(await hook("rm -r generated && npx monomap generate && git init")).toBe(1);
  expect(await hook("git add . && echo Mine > notes.txt")).toBe(0);
  expect(await hook("cp src/*/index.ts src/old.ts && git add . && rm src/old.ts")).toBe(1);
  expect(await hook("echo '// An edit.' >> src/généré/index.ts && git add .")).toBe(1);
  expect(await hook("npx monomap generate")).toBe(1);
}

// How long the commands take, and how large their output is. Run it after a build:
//   node test/cli/timings.js [--tiny] [--json]
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { main, Project, removeProjects, root, tool } from "./project.js";

const types = ["int32", "string", "{ x: int32, y: int32 }", "number", "[string, uint32]"];
const collections = ["list", "set", "linked-set", "sorted-set"];
const orderings = ["insertion", "none", "sorted"];
const grid = "key: { x: int32, y: int32 }\nvalue: uint32\n";

/** A project with this many specs, all different. */
function projectOf(count) {
  const project = new Project();
  for (let i = 0; i < count; i++) {
    const spec = `key: ${types[i % 5]}\nvalue: ${types[Math.floor(i / 20) % 5]}
collection: ${collections[i % 4]}\nordering: ${orderings[i % 3]}\n`;
    project.write({ [`specs/shape${i}.yaml`]: spec });
  }
  return project;
}

/** The median time of `work`, in seconds. */
async function median(runs, work) {
  const times = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await work(run);
    times.push((performance.now() - start) / 1000);
  }
  return times.sort((a, b) => a - b)[runs >> 1];
}

/** Generating into an empty folder, and then one pass of Prettier's own command over the result. */
async function generating(project, runs) {
  // In a fresh process, as a user's is. `project.generate` would run in a warm one.
  const seconds = await median(runs, (run) =>
    project.node([main, "generate", "--out", `out${run}`]),
  );
  const prettier = await median(runs, () => project.node([tool("prettier"), "--check", "out0"]));
  return { seconds, prettier };
}

/** From saving one spec until its class is on disk. */
async function watching(project, runs) {
  const { child, output } = project.start(process.execPath, [main, "generate", "--watch"]);
  const closed = once(child, "close");
  let next;
  const printed = async (text) => {
    while (!output.stdout.includes(text)) {
      if (output.stderr.includes("error") || child.exitCode !== null)
        throw new Error(output.stderr);
      next ??= once(child.stdout, "data").then(() => (next = undefined));
      await Promise.race([next, closed, setTimeout(1000)]);
    }
    output.stdout = "";
  };
  try {
    await printed("Watching");
    return await median(runs, (run) => {
      project.write({ "specs/shape0.yaml": `doc: Save ${run}.\n${grid}` });
      return printed("wrote generated/shape0.ts");
    });
  } finally {
    child.kill();
    await closed;
  }
}

async function bundled(title, project) {
  const stdin = { contents: 'export { Grid } from "./out0/index.js";', resolveDir: project.dir };
  const result = await build({ stdin, bundle: true, minify: true, format: "esm", write: false });
  const { contents } = result.outputFiles[0];
  const folder = path.join(project.dir, "out0");
  const texts = fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".ts") && file !== "index.ts")
    .map((file) => fs.readFileSync(path.join(folder, file), "utf8"));
  const lines = texts.join("").split("\n").length - 1;
  return {
    title,
    files: texts.length,
    lines,
    minified: contents.length,
    gzipped: gzipSync(contents).length,
  };
}

/** `times` are in seconds and `sizes` in bytes. `tiny` only shows that it all runs. */
export async function measureCommands({ tiny = false } = {}) {
  const [runs, count] = tiny ? [1, 2] : [5, 100];
  try {
    const few = new Project({ "specs/grid.yaml": `${grid}members: [put, span, clear]\n` });
    const core = new Project({ "specs/grid.yaml": `${grid}api: core\n` });
    const full = new Project({ "specs/grid.yaml": grid });
    // The build has laid out the support code in the default style, and in no other.
    const styled = new Project({ "specs/grid.yaml": grid, ".prettierrc": { singleQuote: true } });
    const many = projectOf(count);
    const node = (...args) => median(runs, () => core.node(args, { cwd: root }));
    const times = [
      { title: "--help", target: 0.3, seconds: await node(main, "--help") },
      { title: "one spec, three members", target: 1.5, ...(await generating(few, runs)) },
      { title: "one spec, api: core", target: 1.5, ...(await generating(core, runs)) },
      { title: "one spec, api: full", target: 1.5, ...(await generating(full, runs)) },
      { title: "the same, in its own style", target: 1.5, ...(await generating(styled, runs)) },
      { title: `${count} specs`, target: 10, ...(await generating(many, 1)) },
      { title: `one of ${count} under --watch`, target: 0.3, seconds: await watching(many, runs) },
      { title: "starting Node, alone", seconds: await node("-e", "") },
      { title: "loading ts-morph, alone", seconds: await node("-e", 'require("ts-morph")') },
    ];
    const sizes = [
      await bundled("put, span and clear", few),
      await bundled("api: core", core),
      await bundled("api: full", full),
    ];
    return { times, sizes };
  } finally {
    removeProjects();
  }
}

export function commandsText({ times, sizes }) {
  const line = (title, ...cells) => title.padEnd(28) + cells.map((c) => c.padStart(16)).join("");
  const s = (seconds) => (seconds === undefined ? "" : `${seconds.toFixed(2)} s`);
  const kB = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;
  return [
    line("command", "time", "target", "Prettier alone"),
    ...times.map(({ title, seconds, target, prettier }) =>
      line(title, s(seconds), s(target), s(prettier), seconds > target ? "missed" : "").trimEnd(),
    ),
    "",
    line("{ x, y } → uint32", "files", "lines", "minified", "gzipped"),
    ...sizes.map(({ title, files, lines, minified, gzipped }) =>
      line(title, String(files), String(lines), kB(minified), kB(gzipped)),
    ),
  ].join("\n");
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const flag = { type: "boolean" };
  const { values } = parseArgs({ options: { tiny: flag, json: flag } });
  const figures = await measureCommands(values);
  console.log(values.json ? JSON.stringify(figures, null, 2) : commandsText(figures));
}

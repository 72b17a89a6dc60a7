// npm run bench:publish [run.json…]: writes the figures and the chart of docs/performance.md.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { format, resolveConfig } from "prettier";
import { cache, root } from "./harness/classes.js";
import { chartSvg } from "./report/chart.js";
import { figuresMarkdown, withFigures } from "./report/markdown.js";
import { mergeRuns } from "./report/runs.js";
import { groupOf } from "./rows/index.js";

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { docs: { type: "string", default: join(root, "docs") } },
  });
  const files = positionals.length > 0 ? positionals : [join(cache, "latest.json")];
  const run = mergeRuns(files.map((file) => [file, JSON.parse(readFileSync(file, "utf8"))]));
  const results = run.results.filter(({ id }) => groupOf(id) === "targets");
  if (results.length === 0) throw new Error("Name a run of the main table too, for the chart.");

  const filepath = join(values.docs, "performance.md");
  const page = withFigures(readFileSync(filepath, "utf8"), figuresMarkdown(run));
  writeFileSync(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }));
  writeFileSync(join(values.docs, "performance.svg"), chartSvg({ ...run, results }));
  console.log(`Wrote ${run.results.length} rows to ${filepath}, and its chart.`);
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}

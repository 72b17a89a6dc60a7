// npm run bench:publish [run.json…]: writes the figures and the charts of docs/performance.md.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { format, resolveConfig } from "prettier";
import { cache, root } from "./harness/classes.js";
import { chartSvg, PROGRAM_SERIES, ROW_SERIES } from "./report/chart.js";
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
  if (results.length === 0 || run.programs.length === 0) {
    throw new Error("Name a run of the programs and the targets too, for the charts.");
  }

  const filepath = join(values.docs, "performance.md");
  const page = withFigures(readFileSync(filepath, "utf8"), figuresMarkdown(run));
  writeFileSync(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }));
  writeFileSync(join(values.docs, "performance.svg"), chartSvg(run.machine, results, ROW_SERIES));
  writeFileSync(
    join(values.docs, "programs.svg"),
    chartSvg(run.machine, run.programs, PROGRAM_SERIES),
  );
  console.log(`Wrote ${run.results.length} rows to ${filepath}, and its charts.`);
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}

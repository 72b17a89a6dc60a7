// Has Stryker mutate the pending units of a job.

import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import v8 from "node:v8";
import { Stryker } from "@stryker-mutator/core";
import { FOLDER } from "./project.js";

function rangeOf({ stem, loc: { start, end } }) {
  return `${stem}.js:${start.line}:${start.column}-${end.line}:${end.column}`;
}

export async function runStryker(job, concurrency) {
  const sources = fs.mkdtempSync(path.join(FOLDER, "run-"));
  const home = process.cwd();
  try {
    fs.mkdirSync(path.join(sources, "support"));
    for (const stem of new Set(job.pending.map((unit) => unit.stem)))
      fs.writeFileSync(path.join(sources, `${stem}.js`), job.modules[stem].text);
    fs.writeFileSync(path.join(sources, "job.bin"), v8.serialize({ ...job, sources }));
    process.chdir(sources);
    await new Stryker({
      testRunner: "contract",
      plugins: [fileURLToPath(new URL("runner.js", import.meta.url))],
      mutate: job.pending.map(rangeOf),
      // The runner keeps its own coverage by case, which is too large to send with each mutant.
      coverageAnalysis: "off",
      concurrency,
      timeoutMS: Math.min(60_000 + 10 * job.budget, 2 ** 30),
      dryRunTimeoutMinutes: 120,
      testRunnerNodeArgs: ["--max-old-space-size=2048", "--max-semi-space-size=64"],
      tsconfigFile: "none",
      disableTypeChecks: false,
      allowEmpty: true,
      reporters: ["progress-append-only"],
      logLevel: "warn",
    }).runMutationTest();
  } finally {
    process.chdir(home);
    fs.rmSync(sources, { recursive: true });
  }
}

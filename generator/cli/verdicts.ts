import { shown } from "../project/paths.js";
import type { Spec } from "../spec/spec.js";
import { plural } from "../spec/words.js";
import type { VerifyOptions } from "../verify/index.js";
import type { Verdict } from "../verify/job.js";
import { annotate } from "./github.js";
import { paint } from "./terminal.js";

export function printVerdict(spec: Spec, file: string, { passed, failures }: Verdict): void {
  const title = `${spec.name} (${shown(file)})`;
  if (failures.length === 0) {
    return console.log(`${paint(process.stdout, "green", "ok")}   ${title}: ${passed} checks`);
  }
  const tally = `${plural(failures.length, "check")} failed`;
  console.log(`${paint(process.stdout, "red", "FAIL")} ${title}: ${tally}\n`);
  for (const { name, report } of failures) {
    console.log(`  ${paint(process.stdout, "bold", name)}`);
    console.log(`${report.trimEnd().replace(/^(?=.)/gm, "    ")}\n`);
  }
  const message = failures.map((failure) => failure.name).join("\n");
  const annotation = { file, line: 1, title: `${spec.name} breaks its contract`, message };
  for (const line of annotate([annotation])) console.log(line);
}

export function printTally(total: number, broken: number, { quick, seed }: VerifyOptions): void {
  const classes = plural(total, "class", "classes");
  const outcome = broken === 0 ? `${classes} passed` : `${broken} of ${classes} failed`;
  console.log(`\n${outcome}, with ${quick ? "--quick " : ""}--seed ${seed}.`);
}

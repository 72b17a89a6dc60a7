import { shown } from "../project/paths.js";
import type { Spec } from "../spec/spec.js";
import { plural } from "../spec/words.js";
import type { VerifyOptions } from "../verify/index.js";
import type { Verdict } from "../verify/job.js";
import type { Annotation } from "./github.js";
import { paint } from "./terminal.js";

/** Gives the annotation for a class that failed. */
export function printVerdict(
  spec: Spec,
  file: string,
  { passed, failures }: Verdict,
): Annotation[] {
  const title = `${spec.name} (${shown(file)})`;
  if (failures.length === 0) {
    console.log(`${paint(process.stdout, "green", "ok")}   ${title}: ${passed} checks`);
    return [];
  }
  const tally = `${plural(failures.length, "check")} failed`;
  console.log(`${paint(process.stdout, "red", "FAIL")} ${title}: ${tally}\n`);
  for (const { name, report } of failures) {
    console.log(`  ${paint(process.stdout, "bold", name)}`);
    console.log(`${report.trimEnd().replace(/^(?=.)/gm, "    ")}\n`);
  }
  const message = failures.map((failure) => failure.name).join("\n");
  return [{ file, line: 1, title: `${spec.name} breaks its contract`, message }];
}

export function printTally(total: number, broken: number, { quick, seed }: VerifyOptions): void {
  const classes = plural(total, "class", "classes");
  const outcome = broken === 0 ? `${classes} passed` : `${broken} of ${classes} failed`;
  console.log(`\n${outcome}, with ${quick ? "--quick " : ""}--seed ${seed}.`);
}

import fs from "node:fs";
import { availableParallelism } from "node:os";
import path from "node:path";
import { MonomapError } from "../../render/error.js";
import { fileEndings, formats } from "../../render/formats.js";
import { supportEntryOf } from "../../render/support.js";
import type { Spec } from "../../spec/spec.js";
import { annotate } from "../github.js";
import type { Settings } from "../settings.js";
import { paint, plural, shown } from "../terminal.js";
import { failed, type Verdict } from "./job.js";
import { Runner } from "./runner.js";

interface VerifyOptions {
  readonly seed: number;
  readonly quick: boolean;
  /** In seconds, for each class. */
  readonly timeout: number;
}

const maxThreads = 4;

/** The ending of a class's file: that of the chosen format, unless only another is on disk. */
function endingOnDisk(spec: Spec, { outDir, format }: Settings): string {
  const endings = [format, ...formats].map((candidate) => fileEndings[candidate][0]);
  const found = endings.find((ending) => fs.existsSync(path.join(outDir, spec.stem + ending)));
  return found ?? fileEndings[format][0];
}

function print(spec: Spec, file: string, { passed, failures }: Verdict): void {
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

/** Verifies each class as it is on disk and prints the verdicts. True if all keep their contract. */
export async function verifyAll(
  specs: readonly Spec[],
  settings: Settings,
  { seed, quick, timeout }: VerifyOptions,
): Promise<boolean> {
  const { outDir } = settings;
  const queue = specs.values();
  const refusals: string[] = [];
  let broken = 0;

  async function drain(runner: Runner): Promise<void> {
    for (const spec of queue) {
      const ending = endingOnDisk(spec, settings);
      const file = path.join(outDir, spec.stem + ending);
      const entry = supportEntryOf(spec);
      const files = entry === undefined ? [file] : [path.join(outDir, entry + ending), file];
      const reply = fs.existsSync(file)
        ? await runner.run({ spec, files, outDir, seed, quick }, timeout)
        : failed("loading", "The file is missing. Run `npx monomap generate` first.");
      if ("refusal" in reply) {
        refusals.push(`Cannot verify ${spec.name}: ${reply.refusal}`);
      } else {
        print(spec, file, reply);
        if (reply.failures.length > 0) broken++;
      }
    }
    await runner.close();
  }
  const length = Math.min(availableParallelism(), maxThreads);
  await Promise.all(Array.from({ length }, () => drain(new Runner())));

  if (refusals.length > 0) throw new MonomapError(refusals.join("\n"));
  const classes = plural(specs.length, "class", "classes");
  const outcome = broken === 0 ? `${classes} passed` : `${broken} of ${classes} failed`;
  console.log(`\n${outcome}, with ${quick ? "--quick " : ""}--seed ${seed}.`);
  return broken === 0;
}

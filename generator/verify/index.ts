import fs from "node:fs";
import { availableParallelism } from "node:os";
import path from "node:path";
import type { Settings } from "../project/settings.js";
import { MonomapError } from "../render/error.js";
import { fileEndings, formats } from "../render/formats.js";
import { supportEntryOf } from "../render/support.js";
import type { Spec } from "../spec/spec.js";
import { failed, type Verdict } from "./job.js";
import { Runner } from "./runner.js";

export interface VerifyOptions {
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

/** Verifies each class as it is on disk, and gives the number that break their contract. */
export async function verifyAll(
  specs: readonly Spec[],
  settings: Settings,
  { seed, quick, timeout }: VerifyOptions,
  onVerdict: (spec: Spec, file: string, verdict: Verdict) => void,
): Promise<number> {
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
        onVerdict(spec, file, reply);
        if (reply.failures.length > 0) broken++;
      }
    }
    await runner.close();
  }
  const length = Math.min(availableParallelism(), maxThreads);
  await Promise.all(Array.from({ length }, () => drain(new Runner())));

  if (refusals.length > 0) throw new MonomapError(refusals.join("\n"));
  return broken;
}

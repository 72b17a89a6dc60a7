import fs from "node:fs";
import path from "node:path";
import { stringify } from "yaml";
import { replaceFiles } from "../output/write.js";
import { MonomapError } from "../render/error.js";
import { finish } from "../render/finish.js";
import { standaloneHeader } from "../render/header.js";
import { classModule } from "../render/modules.js";
import { Formatter } from "../render/prettier.js";
import { readSpecObject } from "../spec/index.js";
import type { Spec } from "../spec/spec.js";
import { scalars } from "../types/scalars/index.js";
import { findChanges, writeChanges } from "./changes.js";
import type { Settings } from "./settings.js";
import { specFileText } from "./spec-file.js";
import { specFromFlags, type SpecFlags } from "./spec-flags.js";
import { read, refuseClash, selectSpec, specFilesOf } from "./specs.js";
import { shown } from "./terminal.js";

function readFlags(flags: SpecFlags): Promise<Spec> {
  const cwd = process.cwd();
  return readSpecObject(specFromFlags(flags, cwd), { cwd, vocabulary: scalars });
}

/** Prints the class as one file, which imports the user's types as seen from the current folder. */
export async function printClass(flags: SpecFlags, { format }: Settings): Promise<void> {
  const spec = await readFlags({ ...flags, api: flags.api ?? "core" });
  if (spec.api !== "core") {
    throw new MonomapError("--stdout prints one file, so it needs --api core, not --api full.");
  }
  const module = { ...classModule(spec, process.cwd(), ""), header: standaloneHeader };
  const [code] = await finish(module, format, await Formatter.open(process.cwd()));
  process.stdout.write(code?.[1] ?? "");
}

/** Writes a new spec and its class, or neither. */
export async function addSpec(flags: SpecFlags, settings: Settings): Promise<void> {
  const { specsDir, outDir } = settings;
  const draft = await readFlags(flags);
  const file = path.join(specsDir, draft.source);
  if (fs.lstatSync(file, { throwIfNoEntry: false })) {
    throw new MonomapError(`The spec ${file} already exists. Edit it, or choose another name.`);
  }
  const others = await read(await specFilesOf(settings), specsDir);
  refuseClash(draft, others.specs);

  const yaml = stringify(specFromFlags(flags, specsDir), { lineWidth: 0 });
  replaceFiles(new Map([[file, await specFileText(file, yaml)]]));
  try {
    const spec = await selectSpec(settings, file);
    const changes = await findChanges([spec], settings, { partial: true });
    writeChanges(changes, 1, outDir);
  } catch (error) {
    fs.rmSync(file);
    throw error;
  }
  console.log(`The spec of ${draft.name} is ${shown(file)}.`);
}

import fs from "node:fs";
import path from "node:path";
import { Document, isSeq } from "yaml";
import { replaceFiles } from "../output/write.js";
import { MonomapError } from "../render/error.js";
import { finish } from "../render/finish.js";
import { standaloneHeader } from "../render/header.js";
import { classModule } from "../render/modules.js";
import { openFormatter } from "../render/formatter.js";
import { readSpecObject } from "../spec/index.js";
import { membersOf } from "../spec/members/index.js";
import { whyNotOnWindows } from "../spec/names.js";
import type { Spec } from "../spec/spec.js";
import { list } from "../spec/words.js";
import { scalars } from "../types/scalars/index.js";
import type { Settings } from "./settings.js";
import { specFileText } from "./spec-file.js";
import { read, refuseClash, specFilesOf } from "./specs.js";

/** The fields of a new spec, with its paths relative to the folder `base`. */
export type Draft = (base: string) => Record<string, unknown>;

function readDraft(draft: Draft): Promise<Spec> {
  const cwd = process.cwd();
  return readSpecObject(draft(cwd), { cwd, vocabulary: scalars });
}

/** The class as one file, which imports the user's types as seen from the current folder. */
export async function standaloneClass(draft: Draft, settings: Settings): Promise<string> {
  const spec = await readDraft((base) => {
    const fields = draft(base);
    return "members" in fields ? fields : { api: "core", ...fields };
  });
  if (spec.api === "full") {
    throw new MonomapError("--stdout prints one file, so it needs --api core, not --api full.");
  }
  const supported = membersOf(spec).flatMap(({ name, core }) => (core ? [] : name));
  if (supported.length > 0) {
    const names = list(supported, "and");
    throw new MonomapError(`--stdout prints one file, but support code is needed for ${names}.`);
  }
  const module = { ...classModule(spec, process.cwd(), "", settings), header: standaloneHeader };
  const [code] = await finish(
    module,
    settings,
    await openFormatter(process.cwd(), settings.formatter),
  );
  return code?.[1] ?? "";
}

/** Writes a new spec and gives its file. If `generate` then fails, the spec is removed again. */
export async function addSpec(
  draft: Draft,
  settings: Settings,
  generate: (file: string) => Promise<void>,
): Promise<{ name: string; file: string }> {
  const { specsDir } = settings;
  const spec = await readDraft(draft);
  const cause = whyNotOnWindows(spec.stem);
  if (cause !== undefined) {
    throw new MonomapError(
      `The spec cannot be named ${spec.source}: ${cause}. Choose another name.`,
    );
  }
  const file = path.join(specsDir, spec.source);
  if (fs.lstatSync(file, { throwIfNoEntry: false })) {
    throw new MonomapError(`The spec ${file} already exists. Edit it, or choose another name.`);
  }
  const others = await read(await specFilesOf(settings), specsDir);
  refuseClash(spec, others.specs);

  const document = new Document(draft(specsDir));
  const members = document.get("members");
  if (isSeq(members)) members.flow = true;
  const yaml = document.toString({ lineWidth: 0, flowCollectionPadding: false });
  replaceFiles(new Map([[file, await specFileText(file, yaml)]]));
  try {
    await generate(file);
  } catch (error) {
    fs.rmSync(file);
    throw error;
  }
  return { name: spec.name, file };
}

import fs from "node:fs";
import path from "node:path";
import { MonomapError } from "../render/error.js";
import { findSpecFiles, readSpecFiles } from "../spec/index.js";
import type { Spec } from "../spec/spec.js";
import { list, nearest } from "../spec/words.js";
import { scalars } from "../types/scalars/index.js";
import { isWithin } from "./paths.js";
import type { Settings } from "./settings.js";

export interface Selection {
  readonly specs: readonly Spec[];
  /** The user's source files that were read. */
  readonly dependencies: readonly string[];
}

function isFolder(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isDirectory();
}

export async function specFilesOf({ specsDir, configFile }: Settings): Promise<string[]> {
  if (!isFolder(specsDir)) return [];
  return (await findSpecFiles(specsDir)).filter((file) => file !== configFile);
}

export function read(files: readonly string[], specsDir: string): Promise<Selection> {
  return readSpecFiles(files, { specsDir, vocabulary: scalars });
}

/** Every spec. Finding none is an error, so a wrong folder can neither pass nor wipe the output. */
async function readAll(settings: Settings): Promise<Selection> {
  const { specsDir } = settings;
  const files = await specFilesOf(settings);
  if (files.length === 0) throw noSpecsIn(specsDir);
  return read(files, specsDir);
}

function noSpecsIn(specsDir: string): MonomapError {
  const cause = isFolder(specsDir) ? "it has no .yaml, .yml or .json file" : "it is not a folder";
  const advice = "Name the folder with --specs, or start one with `monomap init`.";
  return new MonomapError(`No specs in ${specsDir}: ${cause}.\n${advice}`);
}

function choiceOf(specs: readonly Spec[]): string {
  const names = specs.map(({ name }) => name);
  return list(names, "or");
}

/** The specs that a name stands for: a file or folder, a path below the specs folder, or a class. */
function match(name: string, specs: readonly Spec[], specsDir: string): Spec[] {
  if (specs.length === 0) throw noSpecsIn(specsDir);
  const found = specs.filter(
    (spec) =>
      [spec.name, spec.stem, spec.source].includes(name) ||
      isWithin(path.resolve(name).normalize(), path.join(specsDir, spec.source).normalize()),
  );
  if (found.length > 0) return found;
  const known = specs.flatMap((spec) => [spec.name, spec.stem]);
  const near = nearest(path.parse(name).name, known);
  const hint = near === undefined ? `Name ${choiceOf(specs)}.` : `Did you mean ${near}?`;
  throw new MonomapError(`No spec ${name}: it is neither a file nor a class of a spec. ${hint}`);
}

/** The reader refuses clashes within the specs folder. This does so for a file from outside it. */
export function refuseClash(spec: Spec, others: readonly Spec[]): void {
  for (const [field, what] of [
    ["name", "class"],
    ["stem", "file"],
  ] as const) {
    const other = others.find((known) => known[field].toLowerCase() === spec[field].toLowerCase());
    if (other === undefined) continue;
    const both = `${spec.source} and ${other.source}`;
    throw new MonomapError(`${both} would give the same ${what} name, ${spec[field]}.`);
  }
}

/**
 * The named specs, or all if there are no names. The rest are read too, since they may clash with
 * these. A file outside the specs folder counts as if it stood at the top of it.
 */
export async function selectSpecs(
  settings: Settings,
  names: readonly string[],
): Promise<Selection> {
  if (names.length === 0) return readAll(settings);
  const { specsDir } = settings;
  const inside = await read(await specFilesOf(settings), specsDir);
  const chosen = new Map<string, Spec>();
  const dependencies = [...inside.dependencies];
  const outside = new Set<string>();
  for (const name of names) {
    const file = path.resolve(name);
    if (fs.existsSync(file) && !isFolder(file) && !isWithin(specsDir, file)) outside.add(file);
    else for (const spec of match(name, inside.specs, specsDir)) chosen.set(spec.stem, spec);
  }
  for (const file of outside) {
    const selection = await read([file], path.dirname(file));
    dependencies.push(file, ...selection.dependencies);
    for (const spec of selection.specs) {
      refuseClash(spec, [...inside.specs, ...chosen.values()]);
      chosen.set(spec.stem, spec);
    }
  }
  return { specs: [...chosen.values()], dependencies };
}

/** The one spec that a name stands for. A file is read alone, whatever state the others are in. */
export async function selectSpec(settings: Settings, name: string | undefined): Promise<Spec> {
  if (name === undefined) {
    const { specs } = await readAll(settings);
    throw new MonomapError(`This command needs a spec. Name ${choiceOf(specs)}.`);
  }
  const file = path.resolve(name);
  const base = isWithin(settings.specsDir, file) ? settings.specsDir : path.dirname(file);
  const isFile = fs.existsSync(file) && !isFolder(file);
  const { specs } = await (isFile ? read([file], base) : selectSpecs(settings, [name]));
  const [spec, ...others] = specs;
  if (spec !== undefined && others.length === 0) return spec;
  throw new MonomapError(`${name} holds ${specs.length} specs. Name ${choiceOf(specs)}.`);
}

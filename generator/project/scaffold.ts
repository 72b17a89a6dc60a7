import fs from "node:fs";
import path from "node:path";
import { applyEdits, modify, type JSONPath } from "jsonc-parser";
import { scanOutput } from "../output/scan.js";
import { replaceFiles } from "../output/write.js";
import { MonomapError, summaryOf } from "../render/error.js";
import { hasOtherPrettier } from "../render/prettier.js";
import { readText } from "./config.js";
import type { Flags } from "./choices.js";
import { readJson } from "./manifest.js";
import { isWithin, shown } from "./paths.js";
import { configName, located, settingsFrom, type Settings } from "./settings.js";
import { formatted, schemaPath, specFileText } from "./spec-file.js";
import { specFilesOf } from "./specs.js";
import { compilerIn, survey, type Survey } from "./survey.js";

const sampleSpec = `doc: The ids of the things in each cell of a grid.
key: { x: int32, y: int32 }
value: uint32
collection: set # or list, linked-set, sorted-set
ordering: none # or insertion, entries, sorted
`;

const scripts = { "monomap:generate": "monomap generate", "monomap:check": "monomap check" };

function textOf(file: string): string | undefined {
  return fs.existsSync(file) ? readText(file) : undefined;
}

/** Sets one value in JSON text, and leaves its indentation, comments and line endings as they are. */
function withValue(text: string, at: JSONPath, value: unknown): string {
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
  const formattingOptions = { insertSpaces: indent[0] === " ", tabSize: indent.length };
  return applyEdits(text, modify(text, at, value, { formattingOptions }));
}

async function configText(file: string, settings: Settings, flags: Flags): Promise<string> {
  const choices = {
    specs: shown(settings.specsDir, path.dirname(file)),
    out: shown(settings.outDir, path.dirname(file)),
    format: settings.format,
    importExtension: settings.importExtension,
    formatter: settings.formatter,
    header: settings.header?.split("\n"),
  };
  const old = textOf(file);
  if (old === undefined) {
    const $schema = schemaPath(file, "config-schema.json").replace(/^(?!\.\.\/)/, "./");
    return formatted(file, JSON.stringify({ $schema, ...choices }, null, 2), settings.formatter);
  }
  return Object.entries(choices)
    .filter(([name]) => flags[name as keyof Flags] !== undefined)
    .reduce((text, [name, value]) => withValue(text, [name], value), old);
}

function manifestText(file: string): string {
  const old = readText(file);
  try {
    const taken = (JSON.parse(old) as { scripts?: object }).scripts ?? {};
    return Object.entries(scripts)
      .filter(([name]) => !(name in taken))
      .reduce((text, [name, script]) => withValue(text, ["scripts", name], script), old);
  } catch (cause) {
    throw new MonomapError(`Cannot add scripts to ${file}: ${summaryOf(cause)}`, { cause });
  }
}

/** The text of a file of patterns, with this line in it. */
function withLine(file: string, line: string): string {
  const old = textOf(file) ?? "";
  if (old.split(/\r?\n/).some((known) => known.startsWith(line))) return old;
  const eol = old.includes("\r\n") ? "\r\n" : "\n";
  return `${old}${old === "" || old.endsWith("\n") ? "" : eol}${line}${eol}`;
}

/** Has GitHub fold the output away in a pull request, and keeps a Prettier that would differ off it. */
function markings(outDir: string): [string, string][] {
  const pattern = `${shown(outDir).replace(/[*?[\\]|^[!#]/g, "\\$&")}/**`;
  const quoted = /[\s"]/.test(pattern) ? JSON.stringify(pattern) : pattern;
  const lines = {
    ".gitattributes": `${quoted} linguist-generated`,
    ...(hasOtherPrettier(outDir) && { ".prettierignore": pattern }),
  };
  return Object.entries(lines).map(([name, line]) => [path.resolve(name), withLine(name, line)]);
}

/** `checkJs` would check a `.js` file even with its declarations beside it, unless it is excluded. */
async function exclusion({ format, outDir, formatter }: Settings): Promise<[string, string][]> {
  const checking = format === "js" && (await compilerIn(process.cwd()))?.checking;
  if (!checking) return [];
  const { file, exclude } = checking;
  const pattern = `${shown(outDir, path.dirname(file))}/**/*.js`;
  if (exclude.includes(pattern)) return [];
  const text = readJson<{ exclude: unknown }>(file).exclude
    ? withValue(readText(file), ["exclude", -1], pattern)
    : withValue(readText(file), ["exclude"], [...exclude, pattern]);
  return [[file, formatter === undefined ? text : await formatted(file, text, formatter)]];
}

/** What the project calls for and no flag has settled. A project that is set up stays as it is. */
async function choicesFor(flags: Flags, configFile: string): Promise<Survey> {
  if (fs.existsSync(configFile)) return {};
  const { outDir } = settingsFrom(flags, undefined);
  return scanOutput(outDir).size > 0 ? {} : survey(process.cwd(), flags);
}

export interface Scaffold {
  readonly settings: Settings;
  readonly chosen: Survey;
  readonly written: readonly string[];
  /** Where the config had the output before. */
  readonly formerOut: string | undefined;
}

/** Adds to the current folder what it lacks of a project. Running it again changes nothing. */
export async function scaffold(flags: Flags): Promise<Scaffold> {
  const configFile = located(flags.config ?? configName);
  const existing = fs.existsSync(configFile) ? configFile : undefined;
  const formerOut = existing && settingsFrom({}, existing).outDir;
  const chosen = await choicesFor(flags, configFile);
  const values = Object.entries(chosen).map(([name, { value }]) => [name, value] as const);
  const settings = {
    ...settingsFrom({ ...flags, ...Object.fromEntries(values) }, existing),
    configFile,
  };
  const manifest = path.resolve("package.json");
  const texts = new Map([
    [configFile, await configText(configFile, settings, flags)],
    ...(await exclusion(settings)),
  ]);
  if (fs.existsSync(manifest)) texts.set(manifest, manifestText(manifest));
  if (isWithin(process.cwd(), path.dirname(settings.outDir)))
    for (const [file, text] of markings(settings.outDir)) texts.set(file, text);
  if ((await specFilesOf(settings)).length === 0) {
    const sample = path.join(settings.specsDir, "cell-index.yaml");
    texts.set(sample, await specFileText(sample, sampleSpec));
  }

  const changed = [...texts].filter(([file, text]) => textOf(file) !== text);
  // These files are the user's, so one that is a link stays a link.
  const target = (file: string) => (fs.existsSync(file) ? fs.realpathSync(file) : file);
  replaceFiles(new Map(changed.map(([file, text]) => [target(file), text])));
  return { settings, chosen, formerOut, written: changed.map(([file]) => file) };
}

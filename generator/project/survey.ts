// What `init` chooses for a project, from what the project already has.

import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { scanOutput } from "../output/scan.js";
import { biomeCommand, biomeConfigs } from "../render/biome.js";
import { isIgnored } from "../render/prettier.js";
import { findSpecFiles } from "../spec/index.js";
import { foldersInRepository } from "../spec/repository.js";
import { defaults, type Choice, type Choices } from "./choices.js";
import type { Compiler } from "./compiler.js";
import { readText } from "./config.js";
import { around, extensionOf, formatOf, homeOf } from "./conventions.js";
import { packageIn, readJson } from "./manifest.js";
import { shown } from "./paths.js";
import { leading, sourcesOf, type Source } from "./sources.js";

export type Survey = { [Name in keyof Choices]?: Choice<NonNullable<Choices[Name]>> };

/** The compiler is slow to load, so only a project with a tsconfig waits for it. */
export async function compilerIn(root: string): Promise<Compiler | undefined> {
  const names = ["tsconfig.json", "jsconfig.json"];
  if (!names.some((name) => fs.existsSync(path.join(root, name)))) return undefined;
  return (await import("./compiler.js")).compilerOf(root);
}

function hasFile(folder: string, name: RegExp): boolean {
  return foldersInRepository(folder).some((each) => {
    try {
      return fs.readdirSync(each).some((entry) => name.test(entry));
    } catch {
      // A folder above the project may be closed to us.
      return false;
    }
  });
}

/** Another generator may have the usual folder, and may empty it or have git ignore it. */
function outOf(root: string, home: string): Survey["out"] {
  const [usual, other] = [path.posix.join(home, defaults.out), path.posix.join(home, "monomap")];
  const isTaken = (out: string): boolean =>
    fs.existsSync(path.join(root, out))
      ? scanOutput(path.join(root, out)).size === 0
      : spawnSync("git", ["check-ignore", `${out}/index`], { cwd: root }).status === 0;
  if (isTaken(usual) && !isTaken(other)) {
    return { value: other, reason: `${usual} has other files, or git ignores it` };
  }
  return home === "." ? undefined : { value: usual, reason: `the sources are in ${home}` };
}

/** The usual folder may have specs of another sort, such as OpenAPI's. */
async function specsOf(root: string): Promise<Survey["specs"]> {
  const files = await findSpecFiles(path.join(root, defaults.specs));
  const isOurs = (file: string) => /\b(key|element|row)["']?\s*:|class-map/i.test(readText(file));
  if (files.length === 0 || files.some(isOurs)) return undefined;
  return { value: "monomap-specs", reason: `${defaults.specs} has other files` };
}

async function formatterOf(root: string, outDir: string): Promise<Survey["formatter"]> {
  const [biome] = biomeConfigs(root).map(readJson<{ formatter: { enabled?: boolean } }>);
  if (biome && biome.formatter?.enabled !== false && biomeCommand(root)) {
    return { value: "biome", reason: "the project formats with Biome" };
  }
  if (await isIgnored(outDir)) {
    return { value: "none", reason: ".prettierignore covers the output" };
  }
  const isUsed =
    hasFile(root, /^(\.prettierrc|prettier\.config\.)/) || packageIn(root, ["prettier"]);
  return isUsed ? { value: "prettier", reason: "the project formats with Prettier" } : undefined;
}

interface Tool {
  readonly name: string;
  readonly packages: readonly string[];
  readonly config: RegExp;
  /** What code for it has, where it needs no config. */
  readonly code?: RegExp;
  /** The comments that keep it off a file. */
  readonly lines: readonly string[];
}

const deno: Tool = {
  name: "Deno",
  packages: [],
  config: /^deno\.(jsonc?|lock)$/,
  code: /\bDeno\.(args|env|serve|test|read|write)|from ["'](jsr:|npm:|https:\/\/deno\.land)/,
  lines: ["// deno-fmt-ignore-file", "// deno-lint-ignore-file"],
};

/** The tools that would rewrite the output. */
const tools: readonly Tool[] = [
  deno,
  {
    name: "ESLint",
    packages: ["eslint", "xo", "standard", "semistandard", "ts-standard"],
    config: /^(eslint\.config\.|\.eslintrc)/,
    lines: [
      "/* eslint-disable -- generated code */",
      // --fix deletes that line from a file that breaks no rule, so this adds one that all break.
      '/* eslint no-restricted-syntax: [1, "Program > *"] -- makes --fix keep the line above */',
    ],
  },
  { name: "Oxlint", packages: ["oxlint"], config: /^\.oxlintrc/, lines: ["/* oxlint-disable */"] },
  {
    name: "Biome",
    packages: ["@biomejs/biome"],
    config: /^\.?biome\.jsonc?$/,
    lines: ["// biome-ignore-all lint: generated", "// biome-ignore-all assist: generated"],
  },
  { name: "dprint", packages: [], config: /^\.?dprint\.jsonc?$/, lines: ["// dprint-ignore-file"] },
];

function toolsOf(root: string, sources: readonly Source[]): Tool[] {
  return tools.filter(
    ({ config, packages, code }) =>
      hasFile(root, config) ||
      packageIn(root, packages) ||
      (code && sources.some(({ text }) => code.test(text))),
  );
}

function headerOf(used: readonly Tool[]): Survey["header"] {
  if (used.length === 0) return undefined;
  const names = used.map(({ name }) => name).join(" and ");
  const value = used.flatMap(({ lines }) => lines).join("\n");
  return { value, reason: `it keeps ${names} from rewriting the output` };
}

/** What suits the project in a folder, beyond what is `given` and where the default does not. */
export async function survey(root: string, given: Choices = {}): Promise<Survey> {
  const sources = sourcesOf(root);
  const used = toolsOf(root, leading(sources));
  const compiler = await compilerIn(root);
  const out = outOf(root, homeOf(root, sources, compiler));
  const outDir = path.resolve(root, given.out ?? out?.value ?? defaults.out);
  const near = around(shown(outDir, root), sources);
  const format = formatOf(root, near, compiler);
  const isTyped = (given.format ?? format.value) === "ts";
  const found = {
    specs: await specsOf(root),
    out,
    format,
    importExtension: isTyped ? extensionOf(root, near, compiler, used.includes(deno)) : undefined,
    formatter: await formatterOf(root, outDir),
    header: headerOf(used),
  };
  return Object.fromEntries(
    Object.entries(found).filter(
      ([name, choice]) => choice && given[name as keyof Choices] === undefined,
    ),
  );
}

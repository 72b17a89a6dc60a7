// What `init` chooses for a project, from what the project already has.

import fs from "node:fs";
import path from "node:path";
import { parse } from "jsonc-parser";
import { biomeCommand, biomeConfigs } from "../render/biome.js";
import { filesUp, foldersUp } from "../render/paths.js";
import { isIgnored } from "../render/prettier.js";
import { defaults, type Choices } from "./choices.js";
import type { Compiler } from "./compiler.js";
import { readText } from "./config.js";

/** Each choice with its reason, which finishes "because …". */
export type Survey = {
  -readonly [Name in keyof Choices]?: { value: NonNullable<Choices[Name]>; reason: string };
};

interface Manifest {
  readonly type?: string;
  readonly prettier?: unknown;
  readonly dependencies?: object;
  readonly devDependencies?: object;
}

function readJson<T>(file: string): Partial<T> {
  return Object(parse(readText(file), [], { allowTrailingComma: true })) as Partial<T>;
}

function manifestsOf(folder: string): Manifest[] {
  return filesUp(["package.json"], folder).map(readJson<Manifest>);
}

/** What Node takes a `.js` file in this folder for. Undefined if no package.json says. */
export function manifestTypeOf(folder: string): string | undefined {
  const [nearest] = manifestsOf(folder);
  return nearest && (nearest.type ?? "commonjs");
}

function dependsOn({ dependencies, devDependencies }: Manifest, name: string): boolean {
  return name in { ...dependencies, ...devDependencies };
}

function hasFile(folder: string, name: RegExp): boolean {
  return foldersUp(folder).some((each) => {
    try {
      return fs.readdirSync(each).some((entry) => name.test(entry));
    } catch {
      // A folder above the project may be closed to us.
      return false;
    }
  });
}

function languageOf(folder: string, compiler: Compiler | undefined): Survey {
  const hasManifest = fs.existsSync(path.join(folder, "package.json"));
  // The package.json that `init` writes is for ES modules.
  const isModule = !hasManifest || manifestTypeOf(folder) === "module";
  if (compiler !== undefined) {
    const extension = compiler.extension(isModule);
    return {
      format: { value: "ts", reason: "there is a tsconfig.json" },
      importExtension: extension,
    };
  }
  if (!hasManifest) return {};
  const runsTypes = ["typescript", "tsx", "ts-node", "@types/bun"].find((name) =>
    dependsOn(manifestsOf(folder)[0]!, name),
  );
  if (runsTypes) return { format: { value: "ts", reason: `the project uses ${runsTypes}` } };
  const kind = isModule ? "ES modules" : "CommonJS";
  const reason = `the project is ${kind}, with no tsconfig.json`;
  return { format: { value: isModule ? "js" : "cjs", reason } };
}

function placeOf(folder: string, compiler: Compiler | undefined): Survey {
  const hasSrc = fs.existsSync(path.join(folder, "src"));
  const sources = compiler?.sources ?? (hasSrc ? "src" : ".");
  if (sources === ".") return {};
  return { out: { value: `${sources}/generated`, reason: `the sources are in ${sources}` } };
}

async function formatterOf(folder: string, outDir: string): Promise<Survey> {
  const [biome] = biomeConfigs(folder).map(readJson<{ formatter: { enabled?: boolean } }>);
  if (biome && biome.formatter?.enabled !== false && biomeCommand(folder)) {
    return { formatter: { value: "biome", reason: "the project formats with Biome" } };
  }
  if (await isIgnored(outDir)) {
    return { formatter: { value: "none", reason: ".prettierignore covers the output" } };
  }
  const isUsed =
    hasFile(folder, /^(\.prettierrc|prettier\.config\.)/) ||
    manifestsOf(folder).some((one) => "prettier" in one || dependsOn(one, "prettier"));
  const reason = "the project formats with Prettier";
  return isUsed ? { formatter: { value: "prettier", reason } } : {};
}

/** Each linter, with the comments that keep it and its fixes off a file. */
const linters = [
  {
    name: "ESLint",
    package: "eslint",
    config: /^(eslint\.config\.|\.eslintrc)/,
    // Its --fix deletes a directive that silences nothing.
    lines: [
      "/* eslint-disable */",
      '/* eslint max-lines: ["warn", 2] -- keeps the line above in use */',
    ],
  },
  { name: "Oxlint", package: "oxlint", config: /^\.oxlintrc/, lines: ["/* oxlint-disable */"] },
  {
    name: "Biome",
    package: "@biomejs/biome",
    config: /^biome\.jsonc?$/,
    lines: ["// biome-ignore-all lint: generated", "// biome-ignore-all assist: generated"],
  },
];

function headerOf(folder: string): Survey {
  const manifests = manifestsOf(folder);
  const used = linters.filter(
    (linter) =>
      hasFile(folder, linter.config) || manifests.some((one) => dependsOn(one, linter.package)),
  );
  if (used.length === 0) return {};
  const value = used.flatMap(({ lines }) => lines).join("\n");
  const names = used.map(({ name }) => name).join(" and ");
  return { header: { value, reason: `it keeps ${names} from rewriting the output` } };
}

/** The choices that suit the project in a folder. Where the default does, there is none. */
export async function survey(folder: string, out: string | undefined): Promise<Survey> {
  const compiler = fs.existsSync(path.join(folder, "tsconfig.json"))
    ? (await import("./compiler.js")).compilerOf(folder)
    : undefined;
  const place = placeOf(folder, compiler);
  const outDir = path.resolve(folder, out ?? place.out?.value ?? defaults.out);
  const style = { ...(await formatterOf(folder, outDir)), ...headerOf(folder) };
  return { ...place, ...languageOf(folder, compiler), ...style };
}

import fs from "node:fs";
import path from "node:path";
import type { Dialect } from "../render/formats.js";
import { readConfig } from "./config.js";
import { defaults, type Flags } from "./options.js";
import { shellWord } from "./terminal.js";

export const configName = "monomap.config.json";

/** Flags over the config file over the defaults, with absolute paths. */
export interface Settings extends Dialect {
  readonly specsDir: string;
  readonly outDir: string;
  readonly configFile: string | undefined;
}

/** The nearest file at this relative path, in `folder` or above it. */
export function findUp(relative: string, folder: string): string | undefined {
  const file = path.join(folder, relative);
  if (fs.existsSync(file)) return file;
  return path.dirname(folder) === folder ? undefined : findUp(relative, path.dirname(folder));
}

export function settingsFrom(flags: Flags, configFile: string | undefined): Settings {
  const config = configFile === undefined ? {} : readConfig(configFile);
  const base = configFile === undefined ? "." : path.dirname(configFile);
  const folder = (name: "specs" | "out"): string => {
    const flag = flags[name];
    return flag ? path.resolve(flag) : path.resolve(base, config[name] ?? defaults[name]);
  };
  return {
    specsDir: folder("specs"),
    outDir: folder("out"),
    format: flags.format ?? config.format ?? defaults.format,
    importExtension: flags.importExtension ?? config.importExtension ?? defaults.importExtension,
    configFile,
  };
}

export function resolveSettings(flags: Flags): Settings {
  const configFile = flags.config ? path.resolve(flags.config) : findUp(configName, process.cwd());
  return settingsFrom(flags, configFile);
}

/** The `generate` command that acts on the same folders, in the same format, as these flags. */
export function generateCommand({ config, specs, out, format, importExtension }: Flags): string {
  const given = Object.entries({ config, specs, out, format, "import-extension": importExtension });
  const words = given.flatMap(([name, value]) => (value ? [`--${name}`, shellWord(value)] : []));
  return ["npx monomap generate", ...words].join(" ");
}

import path from "node:path";
import type { Dialect, Style } from "../render/formats.js";
import { realPath } from "../render/paths.js";
import { readConfig } from "./config.js";
import { defaults, type Flags } from "./choices.js";
import { findUp } from "./paths.js";

export const configName = "monomap.config.json";

/** Flags over the config file over the defaults, with absolute paths. */
export interface Settings extends Dialect, Style {
  readonly specsDir: string;
  readonly outDir: string;
  readonly configFile: string | undefined;
}

/** The path of a flag, the same by whichever links it was reached. It may itself be a link. */
export function located(flag: string): string {
  const file = path.resolve(flag);
  return path.join(realPath(path.dirname(file)), path.basename(file));
}

export function settingsFrom(flags: Flags, configFile: string | undefined): Settings {
  const config = configFile === undefined ? {} : readConfig(configFile);
  const base = configFile === undefined ? "." : path.dirname(configFile);
  const folder = (name: "specs" | "out"): string => {
    const flag = flags[name];
    return flag ? located(flag) : path.resolve(base, config[name] ?? defaults[name]);
  };
  return {
    specsDir: folder("specs"),
    outDir: folder("out"),
    format: flags.format ?? config.format ?? defaults.format,
    importExtension: flags.importExtension ?? config.importExtension ?? defaults.importExtension,
    formatter: flags.formatter ?? config.formatter,
    header: flags.header ?? config.header,
    configFile,
  };
}

export function resolveSettings(flags: Flags): Settings {
  const configFile = flags.config ? located(flags.config) : findUp(configName, process.cwd());
  return settingsFrom(flags, configFile);
}

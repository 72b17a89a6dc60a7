import path from "node:path";
import type { Dialect } from "../render/formats.js";
import { readConfig } from "./config.js";
import { defaults, type Flags } from "./choices.js";
import { findUp } from "./paths.js";

export const configName = "monomap.config.json";

/** Flags over the config file over the defaults, with absolute paths. */
export interface Settings extends Dialect {
  readonly specsDir: string;
  readonly outDir: string;
  readonly configFile: string | undefined;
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

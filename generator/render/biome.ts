import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { filesUp } from "../spec/repository.js";
import { MonomapError } from "./error.js";
import type { Formatter } from "./formats.js";
import { NO_CONFIG } from "./paths.js";

/** The Biome configs that apply to a folder, the nearest first. */
export function biomeConfigs(folder: string): string[] {
  return filesUp(["biome.json", "biome.jsonc", ".biome.json", ".biome.jsonc"], folder);
}

/** The command of the project's own Biome. */
export function biomeCommand(folder: string): string | undefined {
  return filesUp(["node_modules/@biomejs/biome/bin/biome"], folder)[0];
}

/** Biome gives back what it is told to ignore, and cannot read YAML, so `first` lays all out. */
export function biomeFormatter(folder: string, first: Formatter): Formatter {
  const command = biomeCommand(folder);
  if (command === undefined) {
    const advice = "Install @biomejs/biome, or choose another formatter.";
    throw new MonomapError(`The formatter is biome, but the project has no Biome. ${advice}`);
  }
  const configs = biomeConfigs(folder);
  // Biome takes its config from where it runs.
  const cwd = configs[0] ? path.dirname(configs[0]) : path.resolve(command, "../../../../..");
  const style = configs.map((config) => fs.readFileSync(config, "utf8"));

  async function format(file: string, text: string): Promise<string> {
    const laidOut = await first.format(file, text);
    if (/\.ya?ml$/.test(file)) return laidOut;
    const args = [command!, "format", "--stdin-file-path", path.resolve(folder, file)];
    if (configs.length === 0) args.push("--config-path", NO_CONFIG);
    const run = promisify(execFile)(process.execPath, args, { cwd, maxBuffer: Infinity });
    // If Biome stops before it has read all, its exit status says why.
    run.child.stdin?.on("error", () => undefined).end(laidOut);
    try {
      return (await run).stdout || laidOut;
    } catch (cause) {
      const { stderr } = cause as { stderr?: string };
      throw new MonomapError(`Biome cannot format ${file}:\n${stderr?.trim()}`, { cause });
    }
  }
  return { format, styleOf: () => Promise.resolve(["biome", style]) };
}

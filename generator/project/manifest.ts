import { parse } from "jsonc-parser";
import { filesUp } from "../spec/repository.js";
import { readText } from "./config.js";

/** What `init` reads of a package.json. */
export interface Manifest {
  readonly type?: string;
  readonly main?: unknown;
  readonly exports?: unknown;
  readonly bin?: unknown;
  readonly scripts?: Readonly<Record<string, unknown>>;
  readonly dependencies?: object;
  readonly devDependencies?: object;
}

export function readJson<T>(file: string): Partial<T> {
  return Object(parse(readText(file), [], { allowTrailingComma: true })) as Partial<T>;
}

/** Those in a folder and above it, the nearest first. */
export function manifestsOf(folder: string): Manifest[] {
  return filesUp(["package.json"], folder).map(readJson<Manifest>);
}

/** The first of these packages that a project or its workspace depends on, or has settings for. */
export function packageIn(folder: string, names: readonly string[]): string | undefined {
  const known = manifestsOf(folder).flatMap((one) =>
    Object.keys({ ...one, ...one.dependencies, ...one.devDependencies }),
  );
  return names.find((name) => known.includes(name));
}

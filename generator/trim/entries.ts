// The source files behind a package's entry points.

import path from "node:path";
import { parse } from "jsonc-parser";
import type { Modules } from "./modules.js";

const MANIFESTS = ["package.json", "deno.json", "deno.jsonc", "jsr.json"];
const FIELDS = ["exports", "main", "module", "browser", "types", "typings", "source"];

function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}

/** A module's path with no ending. */
function stemOf(file: string): string {
  return file.replace(/(\.d)?\.[cm]?[jt]sx?$/, "");
}

/** Which of these files the package in `home` offers to others. */
export function entriesOf(home: string, files: readonly string[], modules: Modules): string[] {
  const targets = MANIFESTS.flatMap((name) => {
    const manifest: Partial<Record<string, unknown>> =
      parse(modules.host.readFile(path.join(home, name)) ?? "") ?? {};
    const named = FIELDS.flatMap((field) => stringsIn(manifest[field]));
    return named.length === 0 && manifest["name"] && !manifest["private"] ? ["index.js"] : named;
  });
  const rootDirs = modules.resolver
    .configOf(home)
    .projects.flatMap((it) => it.options.rootDir ?? []);
  const roots = [...rootDirs, "src", "source", "lib", ""].map((root) => path.resolve(home, root));
  const at = (stem: string): string[] => {
    const pattern = stem.replace(/[^\w*]/g, "\\$&").replaceAll("*", ".*");
    return files.filter((file) => stemOf(file).match(`^${pattern}([\\\\/]index)?$`));
  };
  return targets.flatMap((target) => {
    // `dist/esm/a.js` is built from `src/esm/a.ts` or `src/a.ts`, and a bundle from an index.
    const parts = stemOf(path.posix.normalize(target)).split("/");
    const tails = parts.map((_, i) => parts.slice(i).join("/"));
    if (parts.length > 1 && /\.[cm]?js$/.test(target)) tails.push("index", "main");
    const built = tails.flatMap((tail) => roots.map((root) => path.join(root, tail)));
    return [path.join(home, ...parts), ...built].map(at).find((found) => found.length > 0) ?? [];
  });
}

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
  return path.posix.normalize(file).replace(/(\.d)?\.[cm]?[jt]sx?$/, "");
}

/** Which of these files the package in `home` offers to others. */
export function entriesOf(home: string, files: readonly string[], modules: Modules): string[] {
  const targets = MANIFESTS.flatMap((name) => {
    const manifest: Partial<Record<string, unknown>> =
      parse(modules.host.readFile(path.join(home, name)) ?? "") ?? {};
    const named = FIELDS.flatMap((field) => stringsIn(manifest[field]));
    return named.length === 0 && manifest["name"] && !manifest["private"] ? ["index.js"] : named;
  });
  const relative = (file: string): string => path.relative(home, file).replaceAll(path.sep, "/");
  const { projects } = modules.resolver.configOf(home);
  const roots = ["", "src", "source", "lib"];
  roots.push(
    ...projects.flatMap(({ options }) => (options.rootDir ? relative(options.rootDir) : [])),
  );

  const at = (stem: string): string[] => {
    const escaped = stemOf(stem).replace(/[^\w*]/g, "\\$&");
    const pattern = new RegExp(`^${escaped.replaceAll("*", ".*")}(/index)?$`);
    return files.filter((file) => pattern.test(stemOf(relative(file))));
  };
  return targets.flatMap((target) => {
    // `dist/esm/a.js` is built from `src/esm/a.ts` or `src/a.ts`, and a bundle from an index.
    const parts = stemOf(target).split("/");
    const tails = parts.map((_, i) => parts.slice(i).join("/"));
    const built = tails.flatMap((tail) => roots.map((root) => path.posix.join(root, tail)));
    const found = built.flatMap(at);
    if (found.length > 0 || !/\.[cm]?js$/.test(target) || parts.length === 1) return found;
    return roots.flatMap((root) =>
      ["index", "main"].flatMap((it) => at(path.posix.join(root, it))),
    );
  });
}

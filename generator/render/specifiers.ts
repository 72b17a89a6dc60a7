import path from "node:path";
import type { UserType } from "../spec/type-node.js";
import type { Dialect, ImportExtension } from "./formats.js";

function dotted(relative: string): string {
  return relative.startsWith("../") ? relative : `./${relative}`;
}

/** How the module at the stem `from` names the one at the stem `to`. */
export function ownSpecifier(from: string, to: string, ending: string): string {
  return dotted(path.posix.relative(path.posix.dirname(`/${from}`), `/${to}`)) + ending;
}

/** JavaScript runs as it is written. It names a TypeScript file only if the spec or the config does. */
function styleOf(user: UserType, { format, importExtension }: Dialect): ImportExtension {
  if (format === "ts") return importExtension;
  return importExtension === "ts" || /\.[cm]?tsx?$/.test(user.from) ? "ts" : "js";
}

/** How a module in `folder` names the module of one of the user's types. */
export function userSpecifier(folder: string, user: UserType, dialect: Dialect): string {
  const name = user.spellings?.[styleOf(user, dialect)] ?? user.from;
  if (!path.isAbsolute(name)) return name;
  return dotted(path.relative(folder, name).split(path.sep).join("/"));
}

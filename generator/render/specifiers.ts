import path from "node:path";
import type { UserType } from "../spec/type-node.js";

function dotted(relative: string): string {
  return relative.startsWith("../") ? relative : `./${relative}`;
}

/** How the module at the stem `from` names the one at the stem `to`. */
export function ownSpecifier(from: string, to: string, ending: string): string {
  return dotted(path.posix.relative(path.posix.dirname(`/${from}`), `/${to}`)) + ending;
}

/** How the module at the stem `from` names the module of one of the user's types. */
export function userSpecifier(from: string, user: UserType, outDir: string): string {
  if (!path.isAbsolute(user.from)) return user.from;
  const relative = path.relative(path.dirname(path.join(outDir, from)), user.from);
  return dotted(relative.split(path.sep).join("/"));
}

import path from "node:path";
import { compileFunction } from "node:vm";
import type { UserType } from "../spec/type-node.js";
import type { Namespace } from "./loader.js";

/** A class and its support code as CommonJS text. Plain data, so another process can run it. */
export interface Program {
  readonly name: string;
  readonly code: string;
  readonly support: readonly (readonly [stem: string, code: string])[];
  /** The user's modules that the class calls, under the names that it requires them by. */
  readonly users: readonly (readonly [id: string, user: UserType])[];
}

/** Runs a program in memory and gives its class. */
export async function evaluate(
  program: Program,
  loadUserModule: (user: UserType) => Promise<Namespace>,
): Promise<unknown> {
  const support = new Map(program.support);
  const loaded = new Map<string, Namespace>();
  for (const [id, user] of program.users) loaded.set(id, await loadUserModule(user));

  function run(stem: string, code: string | undefined): Namespace {
    if (code === undefined) throw new Error(`${program.name} imports ${stem}, which is missing.`);
    const exports: Namespace = {};
    loaded.set(stem, exports);
    const require = (id: string): Namespace => {
      const target = id.startsWith(".") ? path.posix.join(path.posix.dirname(stem), id) : id;
      return loaded.get(target) ?? run(target, support.get(target));
    };
    const filename = `monomap:${stem}.js`;
    compileFunction(code, ["exports", "require"], { filename })(exports, require);
    return exports;
  }
  return run(program.name, program.code)[program.name];
}

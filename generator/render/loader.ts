import path from "node:path";
import { createJiti, type Jiti } from "jiti";
import type { UserType } from "../spec/type-node.js";
import { MonomapError, summaryOf } from "./error.js";

export type Namespace = Record<string, unknown>;

/** Loads generated files and the user's own, in TypeScript or JavaScript, with no build step. */
export class Loader {
  private readonly jiti: Jiti;

  /** Packages and tsconfig paths are looked up from `folder`. */
  constructor(folder: string) {
    this.jiti = createJiti(path.join(folder, "index.js"), {
      fsCache: false,
      // Its default wraps each module in a proxy, which slows every call across modules.
      interopDefault: false,
      tsconfigPaths: true,
    });
  }

  async load(specifier: string): Promise<Namespace> {
    try {
      return await this.jiti.import<Namespace>(specifier);
    } catch (cause) {
      throw new MonomapError(`Cannot load ${specifier}: ${summaryOf(cause)}`, { cause });
    }
  }

  /** A declaration file cannot run, so its code is looked for under the name that was written. */
  readonly loadUserModule = (user: UserType): Promise<Namespace> => {
    const runnable = user.file !== undefined && !/\.d\.[cm]?ts$/.test(user.file);
    return this.load(runnable ? user.file : user.from);
  };
}

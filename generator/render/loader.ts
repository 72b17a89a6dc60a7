import path from "node:path";
import { createJiti, type Jiti } from "jiti";
import type { UserType } from "../spec/type-node.js";
import { MonomapError, summaryOf } from "./error.js";

export type Namespace = Record<string, unknown>;

async function open(folder: string): Promise<Jiti> {
  const { ASSET, runnable } = await import("./runnable.js");
  const parent = path.join(folder, "index.js");
  // The default wraps each module in a proxy, which slows every call across modules.
  const options = { fsCache: false, interopDefault: false };
  const plain = createJiti(parent, options);
  const prepare = runnable();
  return createJiti(parent, {
    ...options,
    virtualModules: { [ASSET]: { __esModule: true, default: "" } },
    transform: (file) => ({
      code: plain.transform({ ...file, source: prepare(file.source, file.filename ?? parent) }),
    }),
  });
}

/** Loads generated files and the user's own, in TypeScript or JavaScript, with no build step. */
export class Loader {
  private readonly folder: string;
  private jiti: Promise<Jiti> | undefined;

  /** Packages are looked up from `folder`. */
  constructor(folder: string) {
    this.folder = folder;
  }

  async load(specifier: string): Promise<Namespace> {
    const jiti = await (this.jiti ??= open(this.folder));
    try {
      return await jiti.import<Namespace>(specifier);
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

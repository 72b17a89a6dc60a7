import type { Problems } from "../problem.js";
import { filesUp } from "../repository.js";
import type { Vocabulary } from "../vocabulary.js";

/** One run of the reader. The user's files are taken not to change while it lasts. */
export class Session {
  /** The user's files that were read or looked for. */
  readonly dependencies = new Set<string>();
}

export interface UserContext {
  /** What relative paths start from. */
  readonly folder: string;
  readonly vocabulary: Vocabulary;
  readonly problems: Problems;
  readonly session: Session;
}

/** Says why a name that ought to come from a package was not found, if the project shows a cause. */
export function hiddenPackages(folder: string): string | undefined {
  if (filesUp([".pnp.cjs", ".pnp.js"], folder).length === 0) return undefined;
  return (
    "monomap cannot read the types of packages under Yarn's Plug'n'Play. " +
    "Set `nodeLinker: node-modules` in .yarnrc.yml, and run `yarn install`."
  );
}

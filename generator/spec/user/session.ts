import type { Problems } from "../problem.js";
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

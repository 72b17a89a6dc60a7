import path from "node:path";
import type { ts } from "ts-morph";

export interface Place {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

export function placeOf(node: ts.Node): Place {
  const file = node.getSourceFile();
  const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
  return { file: path.resolve(file.fileName), line: line + 1, column: character + 1 };
}

/** Why a member might be used, or why a spec is left as it is. */
export interface Reason {
  readonly cause: string;
  readonly place?: Place | undefined;
}

export const UNUSED: Reason = { cause: "no use of a member was found" };
export const NAMED = "it is named where the type is not known";
export const UNSEEN = "an instance may get to code that trim cannot read";
/** The members that code can use without naming them. */
export const IMPLICIT = ["iterator", "toString", "toJSON"];

/** What the project does with one generated class. */
export class Usage {
  /** All that the class can have. */
  readonly members: ReadonlySet<string>;
  /** Those that stay, each with the doubt if no use of it is certain. */
  readonly kept = new Map<string, Reason | undefined>();
  /** The first place where an instance loses its type. */
  lostAt: Place | undefined;
  isUnseen = false;
  /** Why the class cannot be trimmed, if it cannot. */
  obstacle: Reason | undefined;

  constructor(members: Iterable<string>) {
    this.members = new Set(members);
  }

  /** Ignores a name that is no member. */
  keep(name: string, doubt?: Reason): void {
    if (this.members.has(name) && !(doubt && this.kept.has(name))) this.kept.set(name, doubt);
  }

  /** If an instance loses its type, what is done with untyped values may be done with it. */
  include(unknown: Usage): void {
    if (this.lostAt === undefined) return;
    this.isUnseen ||= unknown.isUnseen;
    for (const [name, doubt] of unknown.kept) this.keep(name, doubt);
  }

  /** An instance gets to code that the compiler does not read. */
  release(place: Place): void {
    this.lostAt ??= place;
    this.isUnseen = true;
    for (const name of IMPLICIT) this.keep(name, { cause: UNSEEN, place });
  }
}

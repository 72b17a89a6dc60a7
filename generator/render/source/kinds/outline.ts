// What the template of an exported class knows, in every kind but the multimap.

import type { SiblingSpec } from "../../../spec/sibling-spec.js";
import { isImmutable } from "../../../spec/members/index.js";
import { commentLines } from "../../../types/code.js";
import type { Role } from "../role.js";
import { SELF } from "../source-file.js";
import { NO_CODE } from "../templates.js";
import { comparatorCode, type ComparatorCode } from "./comparators.js";

export interface Outline {
  readonly doc: string;
  readonly generics: string;
  readonly mutable: boolean;
  /** It has all the members of `api: full`. */
  readonly full: boolean;
  /** Its `extends` and `implements` clauses, and the code that goes with having a base class. */
  readonly heritage: string;
  readonly callSuper: string;
  readonly override: string;
  /** The modifier of the field that has its storage. */
  readonly access: "private" | "protected";
}

interface OutlineRequest {
  /** What it is, to follow "A" or "An immutable". */
  readonly about: string;
  readonly generics: string;
  /** An interface that the members of its `api` make up. */
  readonly implemented?: string | false;
}

export function outlineOf(spec: SiblingSpec, request: OutlineRequest): Outline {
  const { about, generics, implemented } = request;
  const mutable = !isImmutable(spec);
  const prints = spec.members.includes("iterator");
  const clauses = [
    prints && "extends Printable",
    spec.api !== "listed" && implemented && `implements ${implemented}`,
  ];
  // The compiler refuses a private field that nothing reads, and these members read none.
  const idle = ["empty", "Range", "hashCount", ...(mutable ? [] : ["clone"])];
  return {
    doc: commentLines(spec.doc ?? `${mutable ? "A" : "An immutable"} ${about}`),
    generics,
    mutable,
    full: spec.api === "full",
    heritage: clauses.filter(Boolean).join(" "),
    callSuper: prints ? "super();" : NO_CODE,
    override: prints ? "override " : "",
    access: spec.members.every((name) => idle.includes(name)) ? "protected" : "private",
  };
}

/** The words in which the shared members speak of a kind. */
export interface Wording {
  readonly noun: string;
  /** What the constructor takes: its name, its type, and a sentence on what becomes of it. */
  readonly items: string;
  readonly Items: string;
  readonly holds: string;
  /** As that of `Map` does, it takes null for no items. */
  readonly takesNull?: boolean;
}

/** What `kinds/common/making` and `kinds/common/copying` know. The store has `load`, which takes the items. */
export interface Making extends Outline, Wording, ComparatorCode {
  readonly Store: string;
  readonly newStore: string;
  /** A new and empty instance. The argument is what has the comparators, if it needs them. */
  readonly blank: (comparators: string) => string;
}

interface MakingRequest extends OutlineRequest, Wording {
  readonly Store: string;
  /** The role that a comparator may order. */
  readonly ordered?: Role;
}

export function makingOf(spec: SiblingSpec, request: MakingRequest): Making {
  const { Store, ordered, generics, noun, items, Items, holds } = request;
  const code = comparatorCode(spec.name, ...(ordered ? [ordered] : []));
  const noItems = spec.members.includes("from") ? "[], " : "";
  return {
    ...outlineOf(spec, request),
    ...code,
    noun,
    items,
    Items,
    holds,
    takesNull: request.takesNull ?? false,
    Store,
    newStore: `new ${Store}${generics}(${code.more.comparator})`,
    blank: (comparators) =>
      `new ${SELF}${generics}(${code.comparators ? noItems + comparators : ""})`,
  };
}

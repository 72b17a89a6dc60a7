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
  // The compiler refuses a private field that nothing reads, and these members may read none.
  const idle = [
    "empty",
    "withCapacity",
    "trimToSize",
    "Range",
    "hashCount",
    "fromBuffer",
    ...(mutable ? [] : ["clone"]),
  ];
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
  /** The call that gives a store the items in `json`. */
  readonly fromJSON: string;
}

/** What `kinds/common/making` and `kinds/common/copying` know. The store has `load`, which takes the items. */
export interface Making extends Outline, Wording, ComparatorCode {
  readonly more: ComparatorCode["more"] & { readonly name: string };
  readonly Store: string;
  readonly newStore: string;
  /** The field, and the constructor's statement that sets it if the store takes an argument. */
  readonly storeField: string;
  readonly makeStore: string;
  /** What has `load`, given an instance. */
  readonly filled: (instance: string) => string;
  /** A new and empty instance. The argument is what has the comparators, if it needs them. */
  readonly blank: (comparators: string) => string;
}

interface MakingRequest extends OutlineRequest, Wording {
  readonly Store: string;
  /** The role that a comparator may order. */
  readonly ordered?: Role;
  /** `load` and its kin are private methods of the class, and not the store's. */
  readonly loadsItself?: boolean;
  /** If the class takes `options` last, the code that makes the store's argument of them. */
  readonly options?: string | undefined;
}

export function makingOf(spec: SiblingSpec, request: MakingRequest): Making {
  const { Store, ordered, options, generics, noun, items, Items, holds, fromJSON } = request;
  const { comparators, more: comparing } = comparatorCode(spec.name, ...(ordered ? [ordered] : []));
  const more = options ? optionsCode(spec.name, options) : { ...comparing, name: "comparators" };
  const blank = (last: string): string => {
    if (comparators) return spec.members.includes("from") ? `[], ${last}` : last;
    return last === "options" ? "undefined, options" : "";
  };
  const outline = outlineOf(spec, request);
  const newStore = `new ${Store}${generics}(${more.comparator})`;
  const isMadeInPlace = more.comparator === "" && outline.access === "private";
  return {
    ...outline,
    comparators,
    more,
    noun,
    items,
    Items,
    holds,
    fromJSON,
    takesNull: request.takesNull ?? false,
    Store,
    newStore,
    storeField: `${outline.access} readonly store${isMadeInPlace ? ` = ${newStore}` : `: ${Store}${generics}`}`,
    makeStore: isMadeInPlace ? NO_CODE : `this.store = ${newStore};`,
    filled: (instance) => (request.loadsItself ? instance : `${instance}.store`),
    blank: (last) => `new ${SELF}${generics}(${blank(last)})`,
  };
}

function optionsCode(className: string, comparator: string): Making["more"] {
  const first = `options?: ${className}Options`;
  return { name: "options", first, parameter: `, ${first}`, argument: ", options", comparator };
}

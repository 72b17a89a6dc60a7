// A *part* is what an index files a pair under: some fields of its key, its value, or both.

import type { IndexSpec, MultimapSpec } from "../../../spec/spec.js";
import { typesOfIndex } from "../../../spec/types/inspect.js";
import { camelCase, capitalize } from "../../../types/code.js";
import { claimIn } from "../../../types/scope.js";
import { tupleType } from "../../../types/tuple.js";
import { roleOfType, type Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import { NO_CODE } from "../templates.js";
import type { StoreContext } from "./store.js";

export interface IndexParts {
  readonly spec: IndexSpec;
  readonly Name: string;
  /** Its name, fit to be part of an identifier. */
  readonly word: string;
  readonly about: string;
  /** Indexes whose parts have the same types have the same role, and so share their code. */
  readonly part: Role;
  readonly byValue: boolean;
  readonly readsKey: boolean;
  /** One of the arguments is an object that is compared by content. */
  readonly copiesParts: boolean;
  /** The parameters of its public members, and their names. */
  readonly parameters: string;
  readonly labels: readonly string[];
  /** The part of the variables `key` and `value`. */
  readonly projected: string;
  readonly removalCost: string;
}

/** What the public members of one index know. */
export interface IndexMembers extends IndexParts {
  /** Statements that make the part, and run the given one if no pair can have it. */
  readonly opening: (otherwise: string) => string;
  /** The store's arguments: the index and a comma, then the part too, then the value in it too. */
  readonly index: string;
  readonly found: string;
  readonly matched: string;
  /** For a visit, which may change what was passed: a statement that copies it, and the arguments then. */
  readonly detaching: string;
  readonly detached: string;
  readonly Side: "Key" | "Value";
  /** The same statement and arguments for an iterator, which reads them later; and that of `partsOf`. */
  readonly deferring: string;
  readonly deferred: string;
  readonly walked: string;
}

const RESERVED_WORD =
  /^(await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|arguments|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|undefined|var|void|while|with|yield|part|size|visit|entries|kept)$/;

function assemble(items: readonly string[]): string {
  return items.length > 1 ? `[${items.join(", ")}] as const` : items[0]!;
}

export function describeIndexes(
  file: SourceFile,
  spec: MultimapSpec,
  { key, value }: StoreContext,
): IndexParts[] {
  const shapes = spec.indexes.map((index) => JSON.stringify(typesOfIndex(spec, index)));
  const roles = new Map<string, Role>();

  return spec.indexes.map((index, at) => {
    const { name, parts } = index;
    const taken = new Set<string>();
    const sources = parts.map((which) => {
      const field =
        which === "value"
          ? { name: which, type: { ...value.intrinsics, text: value.type }, read: () => which }
          : key.intrinsics.parts![which]!;
      const plain = /^[a-z][A-Za-z\d]*$/.test(field.name) && !RESERVED_WORD.test(field.name);
      const label =
        plain && !/^(is|check)[A-Z]/.test(field.name) ? field.name : camelCase(["key", field.name]);
      return { label: claimIn(taken, label), type: field.type, projected: field.read("key") };
    });
    const word = /^[A-Za-z]/.test(name) ? name : `index ${name}`;
    const shape = shapes[at]!;
    if (!roles.has(shape)) {
      const isShared = shapes.lastIndexOf(shape) > at;
      const types = typesOfIndex(spec, index).map((node) =>
        node.kind === "scalar" ? node.name : "shared",
      );
      const items = isShared ? sources.map(({ type }) => ({ type })) : sources;
      const type = sources.length > 1 ? tupleType(items) : sources[0]!.type;
      roles.set(shape, roleOfType(file, `${isShared ? types.join(" ") : word} part`, type));
    }
    const labels = sources.map(({ label }) => label);
    return {
      spec: index,
      Name: capitalize(name),
      word,
      about: labels.join(" and "),
      part: roles.get(shape)!,
      byValue: parts.includes("value"),
      readsKey: parts.some((which) => which !== "value"),
      copiesParts: sources.some(({ type }) => type.copied),
      parameters: sources.map(({ label, type }) => `${label}: ${type.text}`).join(", "),
      labels,
      projected: assemble(sources.map(({ projected }) => projected)),
      removalCost: file.context.cost[`removeBy${capitalize(name)}`]!,
    };
  });
}

/** `field` holds the index. A native store has only one, which is by the value alone. */
export function membersOf(
  parts: IndexParts,
  field: string | undefined,
  { walksFailFast }: StoreContext,
): IndexMembers {
  const { labels, byValue, spec } = parts;
  const isTuple = labels.length > 1;
  const part = isTuple ? "part" : labels[0]!;
  const index = field === undefined ? "" : `this.store.${field}, `;
  const value = byValue && field !== undefined ? `, ${labels[spec.parts.indexOf("value")]!}` : "";
  const stamp =
    field === undefined ? "this.store.version" : `this.store.stampOf(this.store.${field})`;
  const keptValue = isTuple ? `kept[${spec.parts.indexOf("value")}]` : "kept";
  const matched = index + part + value;
  const detaching = parts.copiesParts ? `const kept = ${parts.part.keep(part)};` : NO_CODE;
  const detached = parts.copiesParts ? `${index}kept${value && `, ${keptValue}`}` : matched;
  const stamps = walksFailFast ? [stamp] : [];
  return {
    ...parts,
    opening: (otherwise) =>
      `${isTuple ? `const part = ${assemble(labels)};` : NO_CODE}\n${parts.part.unlessAccepted(part, otherwise)}`,
    index,
    found: index + part,
    matched,
    detaching: value ? detaching : NO_CODE,
    detached: value ? detached : matched,
    deferring: detaching,
    deferred: [detached, ...stamps].join(", "),
    walked: index + stamps.join(),
    Side: byValue ? "Value" : "Key",
  };
}

import { planKeys } from "../../../plan/key-plan.js";
import { planRuns } from "../../../plan/value-plan.js";
import type { IndexSpec, MultimapSpec } from "../../../spec/spec.js";
import { camelCase, capitalize } from "../../../types/code.js";
import { claimIn } from "../../../types/scope.js";
import { tupleType } from "../../../types/tuple.js";
import { addKeyIndex } from "../key-index.js";
import { roleOf, roleOfType, type Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import { addLongRun, addRuns } from "./runs.js";

interface Roles {
  readonly key: Role;
  readonly value: Role;
}

/** What the templates know of one index. A *part* is what it files a pair under. */
export interface Index {
  readonly Name: string;
  readonly about: string;
  readonly part: Role;
  readonly byValue: boolean;
  readonly readsKey: boolean;
  /** The parameters of its public members, and the part that they make. */
  readonly parameters: string;
  readonly assembled: string;
  /** The part of the variables `key` and `value`. */
  readonly projected: string;
  readonly valueInPart: string;
  readonly Class: string;
  readonly field: string;
  /** With a list, where one key can have a value several times. */
  readonly repeats: { readonly Class: string; readonly field: string } | false;
  readonly queriesPartial: string;
  readonly removalCost: string;
}

const RESERVED_WORD =
  /^(await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|arguments|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|undefined|var|void|while|with|yield|part|size)$/;

/** Adds the storage of each index: a set multimap from its part to key ids. */
export function addIndexes(file: SourceFile, spec: MultimapSpec, roles: Roles): Index[] {
  if (spec.indexes.length === 0) return [];
  const id = roleOf(file, "id", { kind: "scalar", name: "int32" });
  const runs = planRuns(id.intrinsics, "set");
  const LongRun = addLongRun(file, id, runs);

  return spec.indexes.map((index) => {
    const described = describe(file, index, roles);
    const { part, byValue } = described;
    const Name = capitalize(camelCase([part.name]));
    const Class = addRuns(
      file,
      {
        Class: `${Name}Keys`,
        key: part,
        value: id,
        keyPlan: planKeys(part.intrinsics, undefined, true),
        context: {
          about: `The ids of the keys that have a pair with each ${described.about}.`,
          implements: "",
          comparators: false,
          isMain: false,
          mutable: true,
          spelling: { parameter: "", argument: "" },
        },
      },
      runs,
      LongRun,
    );
    const isSorted = spec.collection === "sorted-set" || spec.ordering === "sorted";
    const hasRepeats = byValue && spec.collection === "list";
    return {
      ...described,
      Class,
      field: file.scope.claim(camelCase(["by", part.name])),
      repeats: hasRepeats && addRepeats(file, part, id),
      queriesPartial: `values/indexed/by-${byValue ? "value" : "key"}`,
      removalCost: hasRepeats
        ? "values of the keys in the answer"
        : isSorted
          ? "answer × log pairs"
          : "answer",
    };
  });
}

function addRepeats(file: SourceFile, part: Role, id: Role): { Class: string; field: string } {
  const name = `${part.name} repeat`;
  const type = tupleType([
    { label: "part", type: { ...part.intrinsics, text: part.type } },
    { label: "id", type: id.intrinsics },
  ]);
  const key = roleOfType(file, name, type);
  const index = addKeyIndex(file, { key, plan: planKeys(type, undefined, true), words: ["COUNT"] });
  const Class = file.addClass("values/indexed/repeats", capitalize(camelCase([`${name}s`])), {
    ...index,
    generics: key.generics,
  });
  return { Class, field: file.scope.claim(camelCase([`${name}s`])) };
}

function describe(
  file: SourceFile,
  { name, parts }: IndexSpec,
  { key, value }: Roles,
): Omit<Index, "Class" | "field" | "repeats" | "queriesPartial" | "removalCost"> {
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
  const isTuple = sources.length > 1;
  const assemble = (items: readonly string[]): string =>
    isTuple ? `[${items.join(", ")}] as const` : items[0]!;
  const word = /^[A-Za-z]/.test(name) ? name : `index ${name}`;
  return {
    Name: capitalize(name),
    about: sources.map(({ label }) => label).join(" and "),
    part: roleOfType(file, `${word} part`, isTuple ? tupleType(sources) : sources[0]!.type),
    byValue: parts.includes("value"),
    readsKey: parts.some((which) => which !== "value"),
    parameters: sources.map(({ label, type }) => `${label}: ${type.text}`).join(", "),
    assembled: assemble(sources.map(({ label }) => label)),
    projected: assemble(sources.map(({ projected }) => projected)),
    valueInPart: isTuple ? `part[${parts.indexOf("value")}]` : "part",
  };
}

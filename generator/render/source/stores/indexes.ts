// Each index is a set multimap from its part of a pair to the ids of the keys that have it.

import { planKeys } from "../../../plan/key-plan.js";
import type { MultimapPlan } from "../../../plan/multimap-plan.js";
import { planPool } from "../../../plan/value-plan.js";
import { indexOfValues } from "../../../spec/members/multimap.js";
import { camelCase, capitalize } from "../../../types/code.js";
import { tupleType } from "../../../types/tuple.js";
import { keyIndexOf } from "../keys/index.js";
import { roleOf, roleOfType, type Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import { lines, NO_CODE } from "../templates.js";
import type { IndexParts } from "./index-parts.js";
import { runsOf } from "./runs.js";
import type { StoreContext } from "./store.js";

interface Index extends IndexParts {
  readonly Class: string;
  readonly field: string;
  /** It is by key, and hears of every pair so that it can count them. */
  readonly tallies: boolean;
}

/** Statements that tell the indexes of a change to the key `id`, which concerns `value` or `position`. */
export const NO_NEWS = {
  /** After `add`, whose key may be new. */
  added: NO_CODE,
  gained: NO_CODE,
  replacing: NO_CODE,
  replaced: NO_CODE,
  losing: NO_CODE,
  losingAll: NO_CODE,
  losingKey: NO_CODE,
  /** Every id may have changed. */
  renewed: NO_CODE,
  trimmed: NO_CODE,
  copied: NO_CODE,
};

export type News = Record<keyof typeof NO_NEWS, string>;

/** A field that holds an index or its repeats, and the end of the names of its methods for all contents. */
interface Holder {
  readonly path: string;
  readonly Contents: "Runs" | "Keys";
}

/** What the templates in `values/indexed` know, besides what the store does. */
export interface Indexing {
  readonly indexes: readonly Index[];
  readonly byValue: readonly Index[];
  readonly byKey: readonly Index[];
  readonly tallied: readonly Index[];
  readonly pairsReadKey: boolean;
  readonly parts: readonly Holder[];
  readonly tell: News;
  /** Equal pairs can be told apart. If not, those in a list need only be counted. */
  readonly spelled: boolean;
  readonly countsRepeats: boolean;
  readonly keyOfPair: string;
  readonly Visitor: string;
  readonly walks: string;
  /** Code for whether an index has `value`, if one is by the value alone. */
  readonly hasValue: string | false;
}

/** Adds `sides`: the context of a query by a part of the key alone, and of one by a part with the value. */
export function queriesOf(context: StoreContext & Indexing): object {
  const { isList, changes, countsRepeats, value } = context;
  const check = "if (this.stampOf(index) !== stamp) throw changedWhileIterating(NAME);";
  const shared = {
    ...context,
    // What a lazy walk that is not live does before its first item, and after each.
    beforeItems: changes ? check : "if (!this.isReady()) return;",
    afterItem: changes ? check : NO_CODE,
  };
  const sides = [false, true].map((ofValue) => ({
    ...shared,
    ofValue,
    Side: ofValue ? "Value" : "Key",
    parameter: ofValue ? `, value: ${value.type}` : "",
    timesOf: ofValue && countsRepeats && "timesOf(part: Part, id: number): number",
    isOnePair: ofValue && !isList,
  }));
  return { ...shared, sides };
}

/** Adds the classes of the indexes. */
export function addIndexes(
  file: SourceFile,
  { spec, keys: { removable } }: MultimapPlan,
  context: StoreContext,
  described: readonly IndexParts[],
): Indexing {
  const { isList, linked, key, value } = context;
  const id = roleOf(file, "id", { kind: "scalar", name: "int32" });
  const shifts = removable || file.context.has["trimToSize"]!;
  const plan = planPool(id.intrinsics, "set", { shifts, stamps: false });
  const repeats = ({ byValue }: IndexParts): boolean => byValue && isList;
  // In any other index, each key id stands for one pair.
  const needsCounts = (index: IndexParts): boolean =>
    file.context.has[`countBy${index.Name}`]! && (!index.byValue || isList);

  const classes = new Map<Role, string>();
  let LongRun: string | false | undefined;
  for (const part of new Set(described.map((index) => index.part))) {
    const sharing = described.filter((index) => index.part === part);
    const counts = sharing.some(needsCounts);
    const keyPlan = planKeys(part.intrinsics, undefined, removable, true);
    const keys = { key: part, plan: keyPlan, words: counts ? ["PAIRS"] : [] };
    const runs = runsOf(file, { value: id, plan, keys, LongRun });
    ({ LongRun } = runs);
    const abouts = sharing.map(({ about }) => about).join(", or each ");
    const Class = file.addClass("values/pooled", `${capitalize(camelCase([part.name]))}Keys`, {
      ...runs,
      generics: part.generics,
      implements: "",
      isMain: false,
      about: `The ids of the keys that have a pair with each ${abouts}.`,
      index: { counts, Repeats: sharing.some(repeats) && addRepeats(file, part, id) },
    });
    classes.set(part, Class);
  }

  const indexes = described.map((index): Index => ({
    ...index,
    Class: classes.get(index.part)!,
    field: file.scope.claim(camelCase(["by", index.word])),
    tallies: !index.byValue && needsCounts(index),
  }));
  const ofValues = indexes.find((index) => index.spec === indexOfValues(spec));
  const spelled = value.intrinsics.spelled || context.spelling.argument !== "";
  const kinds = {
    byValue: indexes.filter((index) => index.byValue),
    byKey: indexes.filter((index) => !index.byValue),
    tallied: indexes.filter((index) => index.tallies),
    parts: indexes.flatMap((index): Holder[] => [
      { path: index.field, Contents: "Runs" },
      ...(repeats(index) ? [{ path: `${index.field}.repeats`, Contents: "Keys" } as const] : []),
    ]),
  };
  return {
    ...kinds,
    indexes,
    pairsReadKey: kinds.byValue.some((index) => index.readsKey),
    tell: newsFor(kinds),
    spelled,
    countsRepeats: isList && !spelled,
    keyOfPair: linked ? "this.keyOfPair(position)" : "this.keyAt(id)",
    Visitor: `(value: ${value.type}, key: ${key.type}) => void`,
    walks: "forEachId(part: Part, visit: (id: number) => void): void",
    hasValue: ofValues !== undefined && `this.hasBy(this.${ofValues.field}, value)`,
  };
}

function newsFor(kinds: Pick<Indexing, "byValue" | "byKey" | "tallied" | "parts">): News {
  const among = (some: readonly Index[]) => (code: string) => (some.length > 0 ? [code] : []);
  const [ofPairs, ofKeys, ofCounts] = [kinds.byValue, kinds.byKey, kinds.tallied].map(among);
  const index = ofPairs!("this.indexPair(id, value);");
  const unindex = ofPairs!("this.unindexPair(id, this.peekValue(id, position));");
  const tally = (pairs: string): string[] => ofCounts!(`this.tallyPairs(id, ${pairs});`);
  const eachPart = (write: (holder: Holder) => string): string[] => kinds.parts.map(write);
  return {
    added: lines([
      ...ofKeys!("if (isNew) this.indexKey(id);"),
      ...tally("1").map((code) => `else ${code}`),
      ...index,
    ]),
    gained: lines([...tally("1"), ...index]),
    replacing: lines(unindex),
    replaced: lines(index),
    losing: lines([...tally("-1"), ...unindex]),
    losingAll: lines([
      ...tally("-this.countAt(id)"),
      ...ofPairs!("if (this.countAt(id) > 0) this.unindexValues(id);"),
    ]),
    losingKey: lines(ofKeys!("this.unindexKey(id);")),
    renewed: "this.indexAll();",
    trimmed: lines(eachPart(({ path, Contents }) => `this.${path}.trim${Contents}();`)),
    copied: lines([
      "this.isStale = source.isStale;",
      ...eachPart(({ path, Contents }) => `this.${path}.copy${Contents}(source.${path});`),
    ]),
  };
}

function addRepeats(file: SourceFile, part: Role, id: Role): string {
  const name = `${part.name} repeat`;
  const type = tupleType([
    { label: "part", type: { ...part.intrinsics, text: part.type } },
    { label: "id", type: id.intrinsics },
  ]);
  const key = roleOfType(file, name, type);
  const index = keyIndexOf(file, {
    key,
    plan: planKeys(type, undefined, true),
    words: ["COUNT"],
  });
  return file.addClass("values/indexed/repeats", capitalize(camelCase([`${name}s`])), {
    ...index,
    generics: key.generics,
  });
}

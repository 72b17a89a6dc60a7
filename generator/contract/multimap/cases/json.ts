import type { TypeNode } from "../../../spec/type-node.js";
import { throughJsonAndBack } from "../../frame/objects.js";
import { nodesOf } from "../../samples/index.js";
import { formsOf } from "../../samples/json-forms.js";
import { byReference } from "../../samples/values.js";
import { nth } from "../../script/choices.js";
import { check, original } from "../../script/examples.js";
import { drain, refusal } from "../../script/expectation.js";
import { member } from "../../script/expr.js";
import { group, type Case, type Group } from "../../suite.js";
import type { PairContext } from "../kind.js";
import { scene, type AnyMultimap, type Scene } from "./scene.js";

const ROLES = ["key", "value"] as const;

/** Each form that a key or a value may or may not take, in the pair after a good one. */
function forms({ spec, keys, values, comparators }: PairContext, { X }: Scene): void {
  const good = [keys, values].map((domain) => domain.sampler.json(domain.at(0).index, false));
  const read = (json: unknown): AnyMultimap => X.fromJSON(structuredClone(json), ...comparators);
  const refuses = (json: unknown, ...place: string[]): void =>
    check(() => read(json), refusal("TypeError", `${spec.name}.fromJSON`, ...place), json);
  refuses(null, "null");
  refuses({ length: 0 }, "array");
  refuses("[]", "JSON.parse");
  for (const pair of [7, null, "ab", good.slice(1), [...good, 0]]) refuses([good, pair], "pair 1");
  for (const [at, role] of ROLES.entries()) {
    for (const form of formsOf(spec[role], good[at])) {
      const pair = good.with(at, form.json);
      if ("place" in form) refuses([good, pair], "pair 1", role, ...form.place);
      // The suite's comparators know only the samples.
      else if (comparators.length === 0)
        check(() => read([pair]).toJSON(), [good.with(at, form.written)], pair);
    }
  }
}

/** An object that is filed by its fields prints itself if it can, and its other fields go along. */
function filedByFields(at: number, field: string, { X, from, key, value }: Scene): void {
  const fields = [key, value][at] as object;
  const holding = (object: object): AnyMultimap =>
    from([[key, value].with(at, byReference(object))]);
  const having = (more: object): AnyMultimap => holding({ ...fields, ...more });
  const reread = (m: AnyMultimap): AnyMultimap =>
    X.fromJSON(JSON.parse(JSON.stringify(original(m))));
  const noteIn = (m: AnyMultimap): unknown => member(member(drain(original(m))[0], at), "(note)");
  const prints = (m: AnyMultimap, words: string): boolean => String(m.toString()).includes(words);
  check(() => reread(having({})).containsEntry(key, value), true);
  check(() => reread(having({ toJSON: () => "text" })).equals(having({})), true);
  check(() => noteIn(reread(having({ "(note)": 7 }))), 7);
  check(() => noteIn(reread(having({ toJSON: () => ({ "(note)": 7 }) }))), 7);
  check(() => prints(holding(Object.create(fields) as object), `${field}=`), true);
  check(() => prints(having({}), `${field}=`), true);
  check(() => prints(having({ toString: () => "its own text" }), "its own text"), true);
  check(() => X.fromJSON([[7, 7]]), refusal("TypeError", "pair 0"));
}

function objectCases(context: PairContext): Case[] {
  const { types, comparators } = context;
  const isPlain = (type: TypeNode): boolean =>
    nodesOf(type).every(
      ({ kind }, i) =>
        !["opaque", "identity", "custom"].includes(kind) && (i === 0 || kind !== "by-fields"),
    );
  if (comparators.length > 0 || !types.every(isPlain) || !context.has("toJSON", "fromJSON"))
    return [];
  return types.flatMap((type, at) => {
    const names = type.kind === "by-fields" ? type.fields.map(({ name }) => name) : [];
    if (names.length === 0 || names.includes("toString") || names.includes("toJSON")) return [];
    const name = `a ${ROLES[at]} that is filed by its fields`;
    return scene(context, name, (_, own) => filedByFields(at, nth(names, 0), own));
  });
}

export function jsonFormCases(context: PairContext): Group {
  const [keys = [], values = []] = context.kind.domains.map((domain) =>
    domain.first(domain.sampler.variations + 24).filter((item) => item.hasJson),
  );
  const [key, value] = [keys[0], values[0]];
  const entries = [
    ...keys.map((other) => [other, value]),
    ...values.flatMap((other) => [other.spelled("respelled"), other].map((form) => [key, form])),
  ];
  const isUsed = context.has("toJSON") || context.has("fromJSON");
  return group(
    "JSON of each type",
    isUsed &&
      key !== undefined &&
      value !== undefined &&
      context.harness.scripts("each awkward sample, there and back", () =>
        throughJsonAndBack(context, entries),
      ),
    context.keys.at(0).hasJson &&
      context.values.at(0).hasJson &&
      context.own([scene(context, "fromJSON takes the forms of each type, and no others", forms)]),
    objectCases(context),
  );
}

import { nodesOf } from "../../samples/index.js";
import { formsOf } from "../../samples/json-forms.js";
import { byReference } from "../../samples/values.js";
import { throughJson } from "../../script/checks.js";
import { Refusal } from "../../script/expectation.js";
import type { Expr } from "../../script/expr.js";
import type { Domain, Item } from "../../script/item.js";
import type { Script } from "../../script/run.js";
import { assign, claim, list, macro, made, variable } from "../../script/terms.js";
import { group, needing, type Case, type Group } from "../../suite.js";
import { m } from "../../context.js";
import type { Context, Entry } from "../context.js";
import { making } from "./factories.js";

const source = variable("source");
const ROLES = ["key", "value"] as const;

const constant = (data: unknown): Expr => made(() => structuredClone(data));

function portable(domain: Domain): Item[] {
  return domain.first(domain.sampler.variations + 24).filter((item) => item.hasJson);
}

/** Each form that a key or a value may or may not take, in the pair after a good one. */
function formCalls(context: Context): Script {
  const { spec, keys, values } = context;
  if (!keys.at(0).hasJson || !values.at(0).hasJson) return [];
  const good = [keys, values].map((domain) => domain.sampler.json(domain.at(0).index, false));
  const read = (json: unknown): Expr => context.make("fromJSON", constant(json));
  const refused = (json: unknown, ...place: string[]): Expr =>
    claim(read(json), new Refusal(["TypeError"], [`${spec.name}.fromJSON`, ...place]));
  const notPairs = [7, null, "ab", good.slice(1), [...good, 0]];
  return [
    refused(null, "null"),
    refused({ length: 0 }, "array"),
    refused("[]", "JSON.parse"),
    ...notPairs.map((pair) => refused([good, pair], "pair 1")),
    ...ROLES.flatMap((role, at) =>
      formsOf(spec[role], good[at]).flatMap((form) => {
        const pair = good.with(at, form.json);
        if ("place" in form) return [refused([good, pair], "pair 1", role, ...form.place)];
        // The suite's comparators know only the samples.
        if (context.comparators.length > 0) return [];
        return [claim(read([pair]).call("toJSON"), [good.with(at, form.written)])];
      }),
    ),
  ];
}

/** An object that is filed by its fields prints itself if it can, and its other fields go along. */
function objectCases(context: Context): Case[] {
  const { harness, spec, keys, values, comparators } = context;
  const isPlain = (role: "key" | "value"): boolean =>
    nodesOf(spec[role]).every(
      (node, i) =>
        !["opaque", "identity", "custom"].includes(node.kind) &&
        (i === 0 || node.kind !== "by-fields"),
    );
  if (comparators.length > 0 || !ROLES.every(isPlain)) return [];
  const pair = [keys.at(0), values.at(0)];
  return ROLES.flatMap((role, at) => {
    if (spec[role].kind !== "by-fields") return [];
    const withObject = (object: Expr): Expr =>
      context.from([pair.map((item, i) => (i === at ? object : item))]);
    const holding = (more: object): Expr =>
      withObject(
        macro(
          (text, extra) => `{ ...${text}, ...${extra} }`,
          (fields, extra) => byReference({ ...(fields as object), ...(extra as object) }),
          pair[at],
          more,
        ),
      );
    const inheriting = withObject(
      macro(
        (text) => `Object.create(${text})`,
        (fields) => byReference(Object.create(fields as object)),
        pair[at],
      ),
    );
    const reread = (multimap: Expr): Expr => context.make("fromJSON", throughJson(multimap));
    const keepsNote = (multimap: Expr): Expr =>
      macro(
        (text) => `[...${text}][0][${at}]["(note)"] === 7`,
        (x) => [...(x as Record<string, unknown>[][])][0]?.[at]?.["(note)"] === 7,
        reread(multimap),
      );
    const prints = (multimap: Expr, words: string): Expr =>
      macro(
        (text) => `${text}.includes(${JSON.stringify(words)})`,
        (text) => String(text).includes(words),
        multimap.call("toString"),
      );
    const first = spec[role].fields[0]?.name ?? "";
    const names = spec[role].fields.map(({ name }) => name);
    if (names.includes("toString") || names.includes("toJSON")) return [];
    return needing(
      ["toJSON", "fromJSON"],
      harness.scripts(`a ${role} that is filed by its fields`, () => [
        assign("m", context.from([pair])),
        claim(reread(m).call("containsEntry", ...pair), true),
        claim(reread(holding({ toJSON: () => "text" })).call("equals", m), true),
        claim(keepsNote(holding({ "(note)": 7 })), true),
        claim(keepsNote(holding({ toJSON: () => ({ "(note)": 7 }) })), true),
        claim(prints(inheriting, `${first}=`), true),
        claim(prints(m, `${first}=`), true),
        claim(prints(holding({ toString: () => "its own text" }), "its own text"), true),
        claim(context.make("fromJSON", constant([[7, 7]])), new Refusal(["TypeError"], ["pair 0"])),
      ]),
    );
  });
}

export function jsonCases(context: Context): Group {
  const { harness } = context;
  const [keys, values] = [portable(context.keys), portable(context.values)];
  const [key, value] = [keys[0], values[0]];
  if (key === undefined || value === undefined) return group("JSON", objectCases(context));
  const entries: Entry[] = [
    ...keys.map((other): Entry => [other, value]),
    ...values.flatMap((other): Entry[] => [
      [key, other.spelled("respelled")],
      [key, other],
    ]),
  ];
  const fromJson = (pairs: readonly Entry[]): Expr =>
    context.holding(list(pairs), context.comparators, "fromJSON");
  const back = context.has("fromJSON")
    ? making(context, context.make("fromJSON", throughJson(source)))
    : [];
  const cases = [
    harness.scripts("toJSON, and back", () =>
      [entries, []].flatMap((contents) => [
        assign("source", context.from(contents)),
        source.call("toJSON"),
        source.call("toString"),
        ...back,
      ]),
    ),
    harness.scripts("fromJSON", () => making(context, fromJson(entries))),
    harness.scripts("fromJSON takes the forms of each type, and no others", () =>
      formCalls(context),
    ),
  ];
  return group("JSON", context.own(cases));
}

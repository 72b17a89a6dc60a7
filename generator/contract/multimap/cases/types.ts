// What the key type and the value type promise: equality, order, and refusal of all else.

import { byReference } from "../../samples/values.js";
import type { Expr } from "../../script/expr.js";
import type { Argument, Domain, Item } from "../../script/item.js";
import type { Script } from "../../script/run.js";
import { assign, claim, ignoring, list, macro, quietly, variable } from "../../script/terms.js";
import { group, needing, type Case, type Group } from "../../suite.js";
import { columnOf } from "../columns.js";
import { m } from "../../context.js";
import type { Context, Entry } from "../context.js";
import { grouped } from "./columns.js";
import { comparatorCases, keysOf } from "./comparators.js";

/** The key or the value, so that a case is written once for both. */
interface Role {
  readonly name: "key" | "value";
  readonly domain: Domain;
  /** A pair with `argument` in this role. */
  pair<T>(argument: T): [T | Item, T | Item];
}

function lookUps({ find }: Context, role: Role, argument: Argument): Script {
  const entry = find(role.pair(argument) as Entry);
  return [entry, m.call(role.name === "key" ? "count" : "containsValue", argument)];
}

function stores(context: Context, [key, value]: [Argument, Argument]): Expr[] {
  const { keys, values, mutable, writer } = context;
  const [keyColumn, valueColumn] = [
    columnOf(keys, [key], "whole"),
    columnOf(values, [value], "whole"),
  ];
  return context.listed([
    writer.call("put", key, value),
    writer.call("putAll", key, list([values.at(5), value])),
    writer.call(
      "putAll",
      list([
        [keys.at(3), values.at(5)],
        [key, value],
      ]),
    ),
    context.make("from", list([[key, value]])),
    context.make("fromGroups", list([[key, list([value])]])),
    context.make("fromColumns", keyColumn, valueColumn),
    context.make("fromGroupedColumns", grouped(keyColumn, [0, 1], valueColumn)),
    m.call("replaceValues", key, list([values.at(5), value])),
    ...(mutable ? [m.call("get", key).call("add", value)] : []),
  ]);
}

function strayCases(context: Context, role: Role): Case[] {
  const { harness } = context;
  const { strays } = role.domain;
  if (strays.length === 0) return [];
  // The samples that a stray could be mistaken for, both scanned and hashed.
  const near = [8, 140].map((count) => role.domain.first(count).map((item) => role.pair(item)));
  const storing = harness.calls(
    `storing a bad ${role.name} throws, and changes nothing`,
    context.setup,
    (choose) => ignoring(choose(stores(context, role.pair(choose(strays))))),
  );
  return [
    ...(stores(context, role.pair(role.domain.at(0))).length > 0 ? [storing] : []),
    harness.scripts(`a bad ${role.name} is absent`, (choose) => [
      assign("m", context.from(choose(near))),
      ...strays.flatMap((stray) => [
        ...lookUps(context, role, stray),
        quietly(m.call("remove", ...role.pair(stray))),
      ]),
    ]),
  ];
}

/** The object is changed after it was stored, and must stay filed under what it was. */
function refilingCase(context: Context, role: Role): Case {
  const [before, after] = [role.domain.at(0), role.domain.at(1)];
  const object = variable("object");
  const copy = macro(
    (text) => `{ ...${text} }`,
    (value) => byReference({ ...(value as object) }),
    before,
  );
  const change = macro(
    (a, b) => `Object.assign(${a}, ${b})`,
    (a, b) => void Object.assign(a as object, b),
    object,
    after.spelled("respelled"),
  );
  const contains = (argument: unknown): Expr =>
    variable("held").call("containsEntry", ...role.pair(argument));
  return context.harness.scripts(`a ${role.name} stays filed under the fields that it had`, () => [
    claim(assign("object", copy), undefined),
    claim(assign("held", context.from([role.pair(object)])), undefined),
    claim(change, undefined),
    claim(contains(before), true),
    claim(contains(object), role.domain.size === 1),
  ]);
}

/** Views that scan compare two items with each other, and not with what is stored. */
function scanCase(context: Context, role: Role): Case {
  const items = role.domain.first(role.domain.sampler.variations + 6);
  const view = variable("view");
  const viewOf = (multimap: Expr): Expr =>
    role.name === "key" ? keysOf(multimap) : multimap.call("values");
  const element = (item: Item): unknown => (role.name === "key" ? [item, false] : item);
  return context.harness.scripts(`a view tells one ${role.name} from all others`, () =>
    items.flatMap((own, i) => [
      claim(assign("view", viewOf(context.from([role.pair(own)]))), undefined),
      ...(i < 8 ? items : [own, role.domain.at(0)]).map((other) =>
        claim(view.call("equals", [element(other.spelled("respelled"))]), other === own),
      ),
    ]),
  );
}

/** Only the letters of ASCII have a case. Their neighbours are 32 apart too. */
function caselessCase(context: Context, role: Role): Case {
  const [same, others] = ["@az[é", ["`az[é", "@az{é", "@az[É", "@az["]];
  const holding = context.from([role.pair("@AZ[é")]);
  return context.harness.scripts(`a caseless ${role.name} ignores only the case of ASCII`, () =>
    [same, ...others].map((text) =>
      claim(holding.call("containsEntry", ...role.pair(text)), text === same),
    ),
  );
}

function roleCases(context: Context, role: Role): Case[] {
  const { harness, spec } = context;
  const { name, domain } = role;
  const type = spec[name];
  const items = domain.first(domain.sampler.variations + 16);
  const both = items.flatMap((item) => [item, item.spelled("respelled")]);
  return [
    harness.scripts(`one ${name} is told from all others`, (choose) => [
      assign("m", context.from([role.pair(choose(both.slice(0, 8)))])),
      ...both.flatMap((other) => lookUps(context, role, other)),
    ]),
    harness.scripts(`equal ${name}s in other forms are the same`, (choose) => {
      const forms = choose([both, both.toReversed()]);
      return [
        assign("m", context.from(forms.map((item) => role.pair(item)))),
        ...both.flatMap((item) => lookUps(context, role, item)),
      ];
    }),
    ...strayCases(context, role),
    ...(context.full ? harness.fullOnly([scanCase(context, role)]) : []),
    ...(type.kind === "scalar" && type.name === "caseless" && context.comparators.length === 0
      ? [needing("containsEntry", caselessCase(context, role))]
      : []),
    // A comparator is given the object itself, and it alone decides where that is filed.
    ...(spec[name].kind === "by-fields" && spec[`${name}Order`]?.kind !== "comparator"
      ? [needing("containsEntry", refilingCase(context, role))]
      : []),
  ];
}

export function typeCases(context: Context): Group {
  const { keys, values, comparators } = context;
  return group("types", [
    ...roleCases(context, { name: "key", domain: keys, pair: (key) => [key, values.at(0)] }),
    ...roleCases(context, { name: "value", domain: values, pair: (value) => [keys.at(0), value] }),
    ...(comparators.length > 0 ? comparatorCases(context) : []),
  ]);
}

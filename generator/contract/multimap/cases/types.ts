// What the key type and the value type promise: equality, order, and refusal of all else.

import { byReference } from "../../samples/values.js";
import { range } from "../../script/choices.js";
import { check } from "../../script/examples.js";
import type { Expr, Script } from "../../script/expr.js";
import type { Argument, Domain, Item } from "../../script/item.js";
import { assign, ignoring, list, m, quietly, record } from "../../script/terms.js";
import { group, type Case, type Group, type Some } from "../../suite.js";
import { columnOf } from "../columns.js";
import type { PairContext } from "../kind.js";
import { comparatorCases, keysOf } from "./comparators.js";
import { scene, type Scene } from "./scene.js";

/** The key or the value, so that a case is written once for both. */
interface Half {
  readonly name: "key" | "value";
  readonly domain: Domain;
  /** A pair with `argument` in this role. */
  readonly pair: <T>(argument: T) => [T | Item, T | Item];
}

function lookUps({ find }: PairContext, role: Half, argument: Argument): Script {
  const entry = find(role.pair(argument));
  return [entry, m.call(role.name === "key" ? "count" : "containsValue", argument)];
}

function stores(context: PairContext, [key, value]: [Argument, Argument]): Expr[] {
  const { keys, values, mutable } = context;
  const writer = mutable ? m : context.make("builder");
  const good = [keys.at(3), values.at(5)];
  const keyColumn = columnOf(keys, [key], "whole");
  const valueColumn = columnOf(values, [value], "whole");
  return context.listed([
    writer.call("put", key, value),
    writer.call("putAll", key, list([values.at(5), value])),
    writer.call("putAll", list([good, [key, value]])),
    context.make("from", list([[key, value]])),
    context.make("fromGroups", list([[key, list([value])]])),
    context.make("fromColumns", keyColumn, valueColumn),
    context.make(
      "fromGroupedColumns",
      record({ keys: keyColumn, offsets: [0, 1], values: valueColumn }),
    ),
    m.call("replaceValues", key, list([values.at(5), value])),
    ...(mutable ? [m.call("get", key).call("add", value)] : []),
  ]);
}

function strayCases(context: PairContext, role: Half): Case[] {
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
function refiling({ domain, pair }: Half, { from }: Scene): void {
  const object = byReference({ ...(domain.at(0).give() as object) });
  const m = from([pair(object)]);
  Object.assign(object, domain.at(1).spelled("respelled").give());
  check(() => m.containsEntry(...pair(domain.at(0))), true);
  check(() => m.containsEntry(...pair(object)), domain.size === 1);
}

/** Views that scan compare two items with each other, and not with what is stored. */
function scanning({ name, domain, pair }: Half, at: Scene): void {
  const items = domain.first(domain.sampler.variations + 6);
  for (const [i, own] of items.entries()) {
    const m = at.from([pair(own)]);
    const view = name === "key" ? keysOf(at, m) : m.values();
    for (const other of i < 8 ? items : [own, domain.at(0)]) {
      const given = other.spelled("respelled").give();
      check(
        () => view.equals([name === "key" ? [given, false] : given]),
        other === own,
        own,
        other,
      );
    }
  }
}

/** Only the letters of ASCII have a case. Their neighbours are 32 apart too. */
function caseless({ pair }: Half, { from }: Scene): void {
  const m = from([pair("@AZ[é")]);
  for (const text of ["@az[é", "`az[é", "@az{é", "@az[É", "@az["])
    check(() => m.containsEntry(...pair(text)), text === "@az[é", text);
}

function hugeBigints({ pair }: Half, { from }: Scene): void {
  const huge = range(200).map((i) => 2n ** 70n + BigInt(i));
  const m = from(huge.slice(1).map(pair));
  for (const [i, one] of huge.entries()) check(() => m.containsEntry(...pair(one)), i > 0, one);
}

function roleCases(context: PairContext, role: Half): Some {
  const { harness, spec } = context;
  const { name, domain } = role;
  const type = spec[name];
  const items = domain.first(domain.sampler.variations + 16);
  const example = (title: string, body: (role: Half, at: Scene) => void): Case =>
    scene(context, title, (_, at) => body(role, at));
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
    strayCases(context, role),
    spec.api === "full" &&
      harness.fullOnly(example(`a view tells one ${name} from all others`, scanning)),
    // A comparator knows only the samples, and it alone decides where an object is filed.
    domain.role?.order?.kind !== "comparator" && [
      type.kind === "scalar" &&
        type.name === "caseless" &&
        example(`a caseless ${name} ignores only the case of ASCII`, caseless),
      type.kind === "by-fields" &&
        example(`a ${name} stays filed under the fields that it had`, refiling),
      type.kind === "parameter" &&
        example(`a ${name} of over 64 bits is equal by value`, hugeBigints),
    ],
  ];
}

export function typeCases(context: PairContext): Group {
  const { keys, values, comparators } = context;
  return group(
    "types",
    roleCases(context, { name: "key", domain: keys, pair: (key) => [key, values.at(0)] }),
    roleCases(context, { name: "value", domain: values, pair: (value) => [keys.at(0), value] }),
    comparators.length > 0 && comparatorCases(context),
  );
}

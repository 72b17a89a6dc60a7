// Calls that must be refused, with an error of the right class that names the cause.

import { isObject } from "../../samples/values.js";
import { Refusal } from "../../script/expectation.js";
import type { Expr } from "../../script/expr.js";
import { among, apply, claim, list, made } from "../../script/terms.js";
import { group, type Group } from "../../suite.js";
import { m } from "../../context.js";
import type { Context } from "../context.js";

const LONGEST_MESSAGE = 300;

/** What is neither a collection nor a pair, and the words that a message must have for it. */
const CULPRITS: readonly (readonly [() => unknown, string])[] = [
  [() => 71, "71"],
  [() => 71n, "71n"],
  [() => null, "null"],
  [() => undefined, "undefined"],
  [() => "abc", '"abc"'],
  [() => "long ".repeat(200), '"long long'],
  [() => Symbol("culprit"), "culprit"],
];

/** Objects that cannot be turned into text. */
const MUTE: readonly (() => unknown)[] = [
  () => Object.create(null) as unknown,
  () => Object.setPrototypeOf(() => {}, null) as unknown,
];

class BriefRefusal extends Refusal {
  override matches(error: unknown): boolean {
    return super.matches(error) && String(error).length < LONGEST_MESSAGE;
  }

  override describe(): string {
    return `${super.describe()}, in under ${LONGEST_MESSAGE} characters`;
  }
}

function refused(call: Expr, error: string, ...mentions: string[]): Expr {
  return claim(call, new BriefRefusal([error], mentions));
}

/** `call` with each culprit and each of `more`. */
function refusesAll(
  call: (argument: Expr) => Expr,
  name: string,
  ...more: (() => unknown)[]
): Expr[] {
  return [
    ...CULPRITS.map(([make, words]) => refused(call(made(make)), "TypeError", name, words)),
    ...[...MUTE, ...more].map((make) => refused(call(made(make)), "TypeError", name)),
  ];
}

const boxedString = (): unknown => Object("abc");

function coreCalls(context: Context): Expr[] {
  const { keys, mutable, spec, writer } = context;
  const { name } = spec;
  const key = keys.at(0);
  return [
    ...refusesAll((values) => writer.call("putAll", key, values), name, boxedString),
    ...CULPRITS.map(([make, words]) =>
      refused(context.make("from", list([made(make)])), "TypeError", name, words),
    ),
    refused(m.call("copyValues", key, [], -71), "RangeError", name, "offset", "-71"),
    refused(
      m.call(
        "copyValues",
        key,
        made(() => ({ length: 71 })),
        71,
      ),
      "RangeError",
      name,
      "71",
    ),
    ...(mutable
      ? [
          refused(context.make("withCapacity", -71, 1), "RangeError", name, "keys", "-71"),
          refused(context.make("withCapacity", 1, 2 ** 40), "RangeError", name, "valuesPerKey"),
        ]
      : []),
  ];
}

function viewCalls({ keys, values, mutable, spec }: Context): Expr[] {
  const { name, collection } = spec;
  const [key, value] = [keys.at(0), values.at(0)];
  const view = m.call("get", key);
  const [low = key, high = low] = keys.first(2).sort((a, b) => a.rank - b.rank);
  const ends = [low, high].map((end) => end.stored[0]).filter((end) => !isObject(end));
  const backwards = refused(
    m.call("keySet").call("subSet", high, low),
    "RangeError",
    name,
    ...ends.map((end) => String(end).slice(0, 20)),
  );
  const ofLists = [
    refused(view.call("subList", 0, 71), "RangeError", name, "`to`", "71"),
    refused(view.call("subList", 71, 1), "RangeError", name, "`from`", "71"),
  ];
  const ofMutableLists = [
    refused(view.call("removeAt", 71), "RangeError", name, "index", "71", "from 0 to"),
    refused(view.call("subList", 0, 1).call("removeAt", 1), "RangeError", "from 0 to 0"),
    refused(view.call("subList", 0, 0).call("removeAt", 0), "RangeError", "empty"),
    refused(view.call("insert", 71, value), "RangeError", name, "index", "71"),
  ];
  const ofMutables = [
    ...refusesAll((items) => view.call("addAll", items), name, boxedString),
    refused(m.call("keySet").call("add", key), "TypeError", name, "add"),
    ...["remove", "setCount"].map((member) =>
      refused(m.call("keys").call(member, key, -71), "RangeError", name, "count", "-71"),
    ),
  ];
  return [
    ...(spec.ordering === "sorted" && low !== high ? [backwards] : []),
    ...(mutable
      ? []
      : [refused(m.call("inverse").call("keySet").call("clear"), "TypeError", name)]),
    ...(collection === "list" ? ofLists : []),
    ...(mutable && collection === "list" ? ofMutableLists : []),
    ...(mutable ? ofMutables : [refused(view.call("clear"), "TypeError", name, "read-only")]),
  ];
}

function utilityCalls({ keys, values, mutable, spec }: Context): Expr[] {
  const [key, value] = [keys.at(0), values.at(0)];
  const none = among([]);
  const filters = ["filterKeys", "filterValues", "filterEntries"];
  const utilities = [...filters, "transformValues", "transformEntries", "unmodifiable"];
  const lookalikes = [
    () => [71],
    () => ({ asMap() {} }),
    () => ({ store: { shape: {} } }),
    ...["get", "has", "keys"].map((lacking) => () => ({
      get() {},
      has() {},
      keys() {},
      [lacking]: undefined,
    })),
  ];
  const fixed = apply("unmodifiable", m);
  const filtered = apply("filterKeys", m, none);
  const transformed = apply("transformValues", m, none).call("get", key);
  const replacing = refused(transformed.call("set", 0, true), "TypeError", spec.name, "replace");
  const ofMutables = [
    ...filters.map((filter) =>
      refused(
        apply(filter, m, none).call("put", key, value),
        "RangeError",
        spec.name,
        "=",
        "filter",
      ),
    ),
    ...refusesAll((pair) => filtered.call("putAll", list([pair])), spec.name),
  ];
  return [
    ...utilities.map((name) => refused(apply(name, 71, none), "TypeError", name, "71")),
    ...["unmodifiable", "forMap"].flatMap((name) =>
      refusesAll((source) => apply(name, source), name, ...lookalikes),
    ),
    refused(fixed.call("clear"), "TypeError", spec.name, "read-only"),
    refused(fixed.call("copyValues", key, [], -71), "RangeError", spec.name, "offset", "-71"),
    refused(
      fixed.call(
        "copyValues",
        key,
        made(() => ({ length: 71 })),
        71,
      ),
      "RangeError",
      spec.name,
      "71",
    ),
    ...(mutable ? ofMutables : []),
    ...(mutable && spec.collection === "list" ? [replacing] : []),
  ];
}

export function errorCases(context: Context): Group {
  const { harness, setup, full } = context;
  const lists = { members: coreCalls, views: viewCalls, ...(full && { utilities: utilityCalls }) };
  return group(
    "errors name their cause",
    Object.entries(lists).flatMap(([name, callsOf]) => {
      const calls = context.listed(callsOf(context));
      return calls.length > 0 ? [harness.scripts(name, () => [...setup, ...calls])] : [];
    }),
  );
}

// What `console.log` shows of a view: a name, and then its contents as a built-in collection's.

import { inspect } from "node:util";
import { check, original } from "../script/examples.js";
import { drain } from "../script/expectation.js";
import { invoke, member, type Expr } from "../script/expr.js";
import { claim, fn } from "../script/terms.js";
import type { ViewKind } from "./view.js";

type Kind = ViewKind | "Multimap";

export function mapOf(entries: unknown): Map<unknown, unknown> {
  return new Map(drain(entries) as [unknown, unknown][]);
}

export function shownOf(view: unknown, kind: Kind): object {
  if (kind === "Multiset") return mapOf(invoke(view, "entrySet"));
  if (kind === "Multimap") {
    const keys = drain(invoke(view, "distinctKeys"));
    return mapOf(keys.map((key) => [key, invoke(view, "valuesOf", key)]));
  }
  if (kind.endsWith("MapView")) return mapOf(view);
  return kind.endsWith("Set") ? new Set(drain(view)) : drain(view);
}

export function printsAs(view: Expr, kind: Kind): Expr {
  const shown = (value: unknown): string =>
    inspect(value, { depth: null, breakLength: Infinity, compact: true });
  const check = (value: unknown): unknown => {
    const [, name = "", body] = /^(\w\S*)\(\d+\) (.*)$/s.exec(shown(value)) ?? [];
    const expected = shown(shownOf(value, kind)).replace(/^\w+\(\d+\) /, "");
    return (body === expected && !/^(Labelled|Array|Map|Set)$/.test(name)) || shown(value);
  };
  return claim(fn("logsNameAndContents", check, view), true);
}

/** `console.log` must show the class's name and the size, and then `contents` as it would show them. */
export function checkPrinted(name: string, instance: unknown, contents: object): void {
  const m = original(instance);
  const heading = `${name}(${String(member(m, "size"))}) `;
  for (const depth of [0, 2, null]) {
    const options = { depth, breakLength: Infinity };
    const body = inspect(contents, { ...options, depth: depth === null ? null : depth + 1 });
    check(() => inspect(m, options), heading + body.replace(/^(Map|Set)\(\d+\) /, ""), options);
  }
  check(() => inspect([m], { depth: 0 }), `[ [${name}] ]`);
}

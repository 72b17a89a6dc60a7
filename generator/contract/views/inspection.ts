// What `console.log` shows of a view: a name, and then its contents as a built-in collection's.

import { inspect } from "node:util";
import { drain } from "../script/expectation.js";
import { invoke, type Expr } from "../script/expr.js";
import { claim, macro } from "../script/terms.js";
import type { ViewKind } from "./view.js";

type Kind = ViewKind | "Multimap";

const mapOf = (entries: unknown): unknown => new Map(drain(entries) as [unknown, unknown][]);

function contentsOf(view: unknown, kind: Kind): unknown {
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
    const expected = shown(contentsOf(value, kind)).replace(/^\w+\(\d+\) /, "");
    return (body === expected && !/^(Labelled|Array|Map|Set)$/.test(name)) || shown(value);
  };
  return claim(
    macro((text) => `showsNameAndContents(inspect(${text}))`, check, view),
    true,
  );
}

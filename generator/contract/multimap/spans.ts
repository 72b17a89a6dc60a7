// The calls of `span` and `forEachSpan`, as the values that they show.

import { Expr, invoke, member, type Side } from "../script/expr.js";
import type { Domain } from "../script/item.js";
import { macro } from "../script/terms.js";
import { rowsOfSpan } from "./columns.js";

/** The values of each key. All the spans are taken first, since any number can be held at once. */
export function spansOf(values: Domain, self: Expr, ...keys: unknown[]): Expr {
  const read = (span: unknown): unknown =>
    rowsOfSpan(values, member(span, "values"), member(span, "start"), member(span, "end"));
  return macro(
    (...texts) => `[${texts.join(", ")}].map(valuesInSpan)`,
    (...spans) => spans.map(read),
    ...keys.map((key) => self.call("span", key)),
  );
}

/** Each key with its values. They too are read only at the end. */
export function allSpans(values: Domain, self: Expr): Expr {
  const collect = (side: Side, [target]: unknown[]): unknown[] => {
    const calls: unknown[][] = [];
    invoke(target, "forEachSpan", (...received: unknown[]) => {
      side.tick();
      calls.push(received);
    });
    return calls.map(([key, column, start, end]) => [key, rowsOfSpan(values, column, start, end)]);
  };
  const print = (text: string): string => `keysAndValuesOf((visit) => ${text}.forEachSpan(visit))`;
  return new Expr({ member: "forEachSpan", print, apply: collect }, [self]);
}

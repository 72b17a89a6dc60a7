// Reads the order of a real multimap, through whichever members it has. A reading is undefined if
// there is none that shows it, or if the member fails: the audit that follows then says why.

import { recognized } from "../../script/callbacks.js";
import { drain } from "../../script/expectation.js";
import { invoke, member } from "../../script/expr.js";
import type { Item } from "../../script/item.js";
import { ifListed } from "../../script/listing.js";
import { rowsOfSpan } from "../columns.js";
import type { Pair } from "./pairs.js";
import type { Shape } from "./table.js";

function firstOf<T>(readings: readonly (() => T | undefined)[]): T | undefined {
  try {
    for (const reading of readings) {
      const read = ifListed(reading);
      if (read !== undefined) return read;
    }
  } catch {
    // As if it had no such member.
  }
  return undefined;
}

function visited(real: unknown, method: string, ...args: unknown[]): unknown[][] {
  const calls: unknown[][] = [];
  invoke(real, method, ...args, (...received: unknown[]) => calls.push(received));
  return calls;
}

function valuesOf(real: unknown, shape: Shape, key: Item): unknown[] | undefined {
  const copied: unknown[] = [];
  return firstOf([
    () => drain(invoke(real, "valuesOf", key.give())),
    () => visited(real, "forEachValue", key.give()).map(([value]) => value),
    () => drain(invoke(real, "group", key.give())),
    () => drain(invoke(real, "get", key.give())),
    () => (invoke(real, "copyValues", key.give(), copied), copied),
    () => {
      const span = invoke(real, "span", key.give());
      const [column, start, end] = ["values", "start", "end"].map((name) => member(span, name));
      return drain(rowsOfSpan(shape.values, column, start, end));
    },
    () => drain(invoke(invoke(real, "asMap"), "get", key.give())),
  ]);
}

/** With `byKey`, it will do to get them grouped by key. */
function allPairs(real: unknown, { keys, values }: Shape, byKey = true): Pair[] | undefined {
  const pairs = (entries: unknown[]): Pair[] =>
    (entries as unknown[][]).map(([key, value]) => ({
      key: recognized(keys, key),
      value: recognized(values, value),
    }));
  const inOrder = firstOf([
    () => pairs(drain(real)),
    () => pairs(visited(real, "forEach").map(([value, key]) => [key, value])),
    () => pairs(drain(invoke(real, "entries"))),
  ]);
  if (inOrder !== undefined || !byKey) return inOrder;
  return firstOf([
    () =>
      pairs(
        drain(invoke(real, "groups")).flatMap((entry) =>
          drain(member(entry, 1)).map((value) => [member(entry, 0), value]),
        ),
      ),
    () =>
      pairs(
        visited(real, "forEachSpan").flatMap(([key, column, start, end]) =>
          drain(rowsOfSpan(values, column, start, end)).map((value) => [key, value]),
        ),
      ),
  ]);
}

export function readKeys(real: unknown, shape: Shape): Item[] | undefined {
  const items = (keys: unknown): Item[] => drain(keys).map((key) => recognized(shape.keys, key));
  return firstOf([
    () => items(invoke(real, "distinctKeys")),
    () => items(invoke(real, "keySet")),
    () => items(invoke(invoke(real, "asMap"), "keys")),
    () => items(invoke(invoke(real, "keys"), "elementSet")),
    () => allPairs(real, shape)?.map(({ key }) => key),
  ]);
}

/** With `held`, the model's keys, it will do to read key by key. */
export function readPairs(real: unknown, shape: Shape, held?: readonly Item[]): Pair[] | undefined {
  const ofKey = (key: Item): Pair[] =>
    (valuesOf(real, shape, key) ?? []).map((value) => ({
      key,
      value: recognized(shape.values, value),
    }));
  return firstOf([
    () => allPairs(real, shape, held !== undefined || shape.ordering !== "entries"),
    () => held && (readKeys(real, shape) ?? held).flatMap(ofKey),
  ]);
}

// Strings are found in other ways once there are many: packed if they are short, and by a hash that
// is noted if they are fields. Each class here is held against a Map, across those changes.

import { expect, it } from "vitest";
import { classFor } from "../classes.js";

const classOf = (fields) => classFor({ name: "Subject", value: "int32", ...fields });
const range = (length) => Array.from({ length }, (_, at) => at);

/** Strings that would pack alike if a length, a zero or a high byte were dropped. */
const ALIKE = ["", "\0", "a", "\0a", "a\0", "\u0161", "\x01a", "ÿ", "ÿÿÿÿ", "\ud800"].flatMap(
  (tail) => [0, 3, 4, 8, 10, 11, 12, 13].flatMap((n) => ["b", "c"].map((c) => c.repeat(n) + tail)),
);
const words = (count) =>
  range(count).map((at) => at.toString(36) + ["", "-of-some-length", "€"][at % 3]);

it.each([500, 1024, 40_000])("short and long keys stay apart among %i others", async (count) => {
  const Growing = await classOf({ key: "string", members: ["put", "valuesOf", "clear", "clone"] });
  const Built = await classOf({
    key: "string",
    mutability: "immutable",
    members: ["builder", "valuesOf"],
  });
  const keys = [...ALIKE, ...words(count), ...ALIKE];
  const [growing, builder, model] = [new Growing(), Built.builder(), new Map()];
  for (const key of words(2000)) growing.put(key, -1);
  growing.clear();
  keys.forEach((key, at) => {
    growing.put(key, at);
    builder.put(key, at);
    model.set(key, [...(model.get(key) ?? []), at]);
  });
  const [copy, built] = [growing.clone(), builder.build()];
  const asked = [...keys, ...keys.map((key) => `${key}!`)];
  const expected = asked.map((key) => model.get(key) ?? []);
  expect(asked.map((key) => growing.valuesOf(key))).toEqual(expected);
  for (const source of [growing, builder]) source.put("a!", 1);
  expect(asked.map((key) => copy.valuesOf(key))).toEqual(expected);
  expect(asked.map((key) => built.valuesOf(key))).toEqual(expected);
});

it.each([7, 20_000])("keys are found as they come and go, with %i strings", async (strings) => {
  const Roles = await classOf({
    key: "{ tenant: string; user: int32; site?: string }",
    api: "core",
  });
  const keyOf = (at) => ({
    tenant: `t${at % strings}`,
    user: at,
    site: at % 3 ? `t${at % 5}` : undefined,
  });
  const all = range(20_000);
  const roles = Roles.from(all.map((at) => [keyOf(at), at]));
  const copy = roles.clone();
  const isKept = (at) => at % 7 > 2;
  for (const at of all) if (!isKept(at)) roles.removeAll(keyOf(at));
  expect(all.filter((at) => roles.containsKey(keyOf(at)))).toEqual(all.filter(isKept));
  for (const at of all) copy.removeAll(keyOf(at));
  expect(copy.size).toBe(0);
});

// A long run that has shrunk stays long until it is trimmed, and has to keep working meanwhile.

import { range } from "../../script/choices.js";
import { assign } from "../../script/terms.js";
import type { Case } from "../../suite.js";
import { m } from "../../context.js";
import type { Context, Entry } from "../context.js";

/** `entryAt` gives pairs that share a key, or that share a value. `anchors` stay throughout. */
function shrunkCase(
  context: Context,
  name: string,
  entryAt: (at: number) => Entry,
  anchors: Entry[] = [],
): Case {
  const { put, find, remove } = context;
  const entries = range(140).map(entryAt);
  const visitors = range(260).map((turn) => entryAt(3 + (turn % 9)));
  return context.harness.scripts(`${name} shrink to three, and others come and go`, () => [
    assign("m", context.from([...anchors, ...entries])).with({ trusted: true }),
    ...entries.slice(3).map((entry) => remove(entry)),
    m.get("size"),
    ...visitors.flatMap((entry) => [put, find, remove].map((step) => step(entry))),
    m.get("size"),
    m.call("trimToSize"),
  ]);
}

export function longRunCases(context: Context): Case[] {
  const { keys, values, mutable } = context;
  if (!mutable) return [];
  // A key that goes would have the indexes built anew.
  const anchors = range(140).map((at): Entry => [keys.at(at), values.at(1)]);
  return [
    shrunkCase(context, "the values of a key", (at) => [keys.at(0), values.at(at)]),
    shrunkCase(context, "the keys of a value", (at) => [keys.at(at), values.at(0)], anchors),
  ];
}

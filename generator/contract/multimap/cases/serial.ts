// JSON and buffers.

import { byReference, isObject } from "../../samples/values.js";
import { everyChoice, range, spreadOut } from "../../script/choices.js";
import { Refusal } from "../../script/expectation.js";
import { Expr, invoke } from "../../script/expr.js";
import type { Domain, Item } from "../../script/item.js";
import { assign, claim, macro, variable } from "../../script/terms.js";
import { group, type Case, type Group } from "../../suite.js";
import { m, type Context, type Entry } from "../context.js";
import { instanceOperations } from "../operations.js";
import { instanceSubject } from "../subject.js";
import { making } from "./factories.js";

const source = variable("source");

/** In the model, a serialized multimap is the multimap. */
function serialized(print: (text: string) => string, write: (multimap: unknown) => unknown): Expr {
  return new Expr({ print, apply: (side, [x]) => (side.real ? side.hand(write(x)) : x) }, [source]);
}

function portable(domain: Domain): Item[] {
  return domain.first(domain.sampler.variations + 24).filter((item) => item.hasJson);
}

/** JSON that is not that of any value of the type. */
function junkFor(domain: Domain): unknown[] {
  if (domain.strays.length === 0 || !domain.at(0).hasJson) return [];
  const json = domain.sampler.json(0, false);
  const text = typeof domain.at(0).stored[0] === "string" ? [] : ["not valid!"];
  return [...text, ...(typeof json === "boolean" || domain.sampler.size < 100 ? [0.125] : [true])];
}

export function jsonCases(context: Context): Group {
  const { harness } = context;
  const [keys, values] = [portable(context.keys), portable(context.values)];
  const [key, value] = [keys[0], values[0]];
  if (key === undefined || value === undefined) return group("JSON", []);
  const entries: Entry[] = [
    ...keys.map((other): Entry => [other, value]),
    ...values.flatMap((other): Entry[] => [
      [key, other.spelled("respelled")],
      [key, other],
    ]),
  ];
  const json = serialized(
    (text) => `JSON.parse(JSON.stringify(${text}))`,
    (x) => JSON.parse(JSON.stringify(x)),
  );
  const [goodKey, goodValue] = [key, value].map(({ domain, index }) =>
    domain.sampler.json(index, false),
  );
  const constant = (data: unknown): Expr =>
    macro(
      () => JSON.stringify(data),
      () => structuredClone(data),
    );
  const junk = [
    ...[null, {}, "ab", [7], [null], ["ab"], [[goodKey]], [[goodKey, goodValue, goodValue]]],
    ...junkFor(context.keys).map((bad) => [[bad, goodValue]]),
    ...junkFor(context.values).map((bad) => [[goodKey, bad]]),
  ];
  return group("JSON", [
    harness.scripts("toJSON and fromJSON", (choose) => [
      assign("source", context.from(choose([entries, []]))),
      source.call("toJSON"),
      source.call("toString"),
      ...making(context, context.make("fromJSON", json)),
    ]),
    harness.calls("fromJSON refuses other data", [], (choose) =>
      claim(
        context.make("fromJSON", constant(choose(junk))),
        new Refusal(["TypeError", "RangeError"]),
      ),
    ),
  ]);
}

function damaged(text: string, damage: (bytes: Uint8Array) => Uint8Array): Expr {
  const apply = (buffer: unknown): unknown =>
    damage(new Uint8Array(buffer as ArrayBuffer).slice()).slice().buffer;
  return macro((buffer) => `${text}(${buffer})`, apply, m.call("toBuffer"));
}

function damageCase(context: Context): Case {
  const cuts = [0, 1, 4, 16, 40, -8, -1].map((end) =>
    damaged(`cutAt[${end}]`, (bytes) => bytes.subarray(0, end)),
  );
  const padded = damaged("padded", (bytes) => Uint8Array.of(...bytes, ...new Uint8Array(8)));
  // The first bytes one by one, since a header has a field every few, and then the rest in strides.
  const places = [
    ...range(32).map((at) => () => at),
    ...range(16).map((i) => (length: number) => Math.floor(((i + 1) * (length - 1)) / 16)),
  ];
  const flips = places.map((place, i) =>
    damaged(`withBitFlipped[${i}]`, (bytes) =>
      bytes.map((byte, at) => (at === place(bytes.length) ? byte ^ (1 << (i % 8)) : byte)),
    ),
  );
  return context.harness.calls("fromBuffer refuses a damaged buffer", context.setup, (choose) =>
    claim(
      context.make("fromBuffer", choose([...cuts, padded, ...flips, null, "text"])),
      new Refusal(["TypeError", "RangeError", "Error"], [context.spec.name]),
    ),
  );
}

export function bufferCases(context: Context): Group[] {
  const { harness, mutable, full, keys, values, comparators } = context;
  const fixed = keys.sampler.fixedWidth && values.sampler.fixedWidth;
  if (mutable || !full || !fixed || comparators.length > 0) return [];
  const subject = instanceSubject(context);
  const reads = instanceOperations(context).flatMap(({ call }) =>
    spreadOut(
      everyChoice((choose) => call(m, subject, choose)),
      4,
    ),
  );
  const roundTrip = harness.scripts("toBuffer and fromBuffer", (choose) => {
    const options = choose([[], [{ shared: false }], [{ shared: true }]]);
    const buffer = serialized(
      (text) => `${text}.toBuffer(${options.map((o) => JSON.stringify(o)).join()})`,
      (x) => invoke(x, "toBuffer", ...options),
    );
    const kind = macro(
      (text) => `${text}.constructor.name`,
      (x) => isObject(x) && x.constructor.name,
      buffer,
    );
    return [
      assign("source", context.from(choose(context.contents))),
      claim(kind, options[0]?.shared ? "SharedArrayBuffer" : "ArrayBuffer"),
      assign("m", context.make("fromBuffer", buffer)),
      m.call("equals", source),
      ...reads,
      assign("inverse", m.call("inverse")),
    ];
  });
  const fromBytes = harness.scripts("fromBuffer reads bytes within a larger buffer", (choose) => {
    const offset = choose([8, 3]);
    const bytes = serialized(
      (text) => `bytesAt(${offset}, ${text}.toBuffer())`,
      (x) => {
        const content = new Uint8Array(invoke(x, "toBuffer") as ArrayBuffer);
        return byReference(
          Uint8Array.of(...new Uint8Array(offset), ...content, 0).subarray(offset, -1),
        );
      },
    );
    return [
      assign("source", context.from(context.entries)),
      assign("m", context.make("fromBuffer", bytes)),
    ];
  });
  return [group("buffers", [roundTrip, fromBytes, damageCase(context)])];
}

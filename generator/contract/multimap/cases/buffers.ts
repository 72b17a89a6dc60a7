import { byReference, isObject } from "../../samples/values.js";
import { Expr, invoke } from "../../script/expr.js";
import { assign, claim, macro, variable } from "../../script/terms.js";
import { group, needing, type Group } from "../../suite.js";
import { m } from "../../context.js";
import type { Context } from "../context.js";
import { formatCases } from "./buffer-format.js";

const source = variable("source");

/** In the model, a buffer is the multimap that it was written from. */
function serialized(print: (text: string) => string, write: (multimap: unknown) => unknown): Expr {
  return new Expr({ print, apply: (side, [x]) => (side.real ? side.hand(write(x)) : x) }, [source]);
}

export function bufferCases(context: Context): Group {
  const { harness } = context;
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
      ...context.probes("m"),
      assign("inverse", m.call("inverse")),
    ];
  });
  const fromBytes = harness.scripts("fromBuffer reads bytes within a larger buffer", () =>
    [8, 3].flatMap((offset) => {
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
    }),
  );
  const trips = [roundTrip, fromBytes].map((trip) => needing("fromBuffer", trip));
  return needing("toBuffer", group("buffers", [...trips, ...formatCases(context)]));
}

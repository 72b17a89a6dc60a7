import { byReference, isObject } from "../../samples/values.js";
import { everyChoice, spreadOut } from "../../script/choices.js";
import { invoke } from "../../script/expr.js";
import { assign, claim, macro } from "../../script/terms.js";
import { group, type Group } from "../../suite.js";
import { m, type Context } from "../context.js";
import { instanceOperations } from "../operations.js";
import { instanceSubject } from "../subject.js";
import { formatCases } from "./buffer-format.js";
import { serialized, source } from "./serial.js";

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
  return [group("buffers", [roundTrip, fromBytes, ...formatCases(context)])];
}

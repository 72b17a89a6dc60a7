// Version 2 of the buffer format: there and back, its header, and what must be refused.

import { CHECKSUM_WORD, checksumOf } from "../../checksum.js";
import { checkDamaged, withWord } from "../../frame/damage.js";
import { byReference } from "../../samples/values.js";
import { check } from "../../script/examples.js";
import { refusal } from "../../script/expectation.js";
import { invoke, type Expr } from "../../script/expr.js";
import { assign, converted, having, m, variable } from "../../script/terms.js";
import { group, type Case, type Group } from "../../suite.js";
import type { PairContext } from "../kind.js";

const source = variable("source");

/** The magic, the version, whether there is a fingerprint, and whether the checksum, the length and the sections agree with the bytes. */
function headerOf(buffer: unknown): unknown[] {
  const { byteLength } = buffer as ArrayBuffer;
  const words = new Uint32Array(buffer as ArrayBuffer);
  const sections = new Float64Array(buffer as ArrayBuffer, 32, words[4]);
  const end = sections.reduce((at, bytes) => at + 8 + 8 * Math.ceil(bytes / 8), 32);
  return [
    String.fromCharCode(...new Uint8Array(buffer as ArrayBuffer, 0, 4)),
    words[1],
    words[2] !== 0 || words[3] !== 0,
    words[CHECKSUM_WORD] === checksumOf(words),
    words[6] === byteLength && words[7] === 0,
    end === byteLength,
  ];
}

export function bufferOf(multimap: Expr, ...options: object[]): Expr {
  return converted(
    "bufferOf",
    (x) => invoke(x, "toBuffer", ...options),
    having("toBuffer", multimap),
  );
}

/** The cases of the two members themselves. Either may be listed without the other. */
export function bufferMemberCases(context: PairContext): Case[] {
  return [
    context.example<"toBuffer">("toBuffer writes format 2", (_, from) => {
      for (const m of [from([]), from(context.entries)]) {
        check(() => headerOf(m.toBuffer()), ["MMAP", 2, true, true, true, true]);
        for (const options of [undefined, { shared: false }, { shared: true }]) {
          const Buffer = options?.shared ? SharedArrayBuffer : ArrayBuffer;
          check(() => m.toBuffer(options) instanceof Buffer, true, options);
        }
      }
    }),
    context.example<"fromBuffer">("fromBuffer refuses what is no buffer", (X) => {
      for (const other of [null, "text", 71, {}])
        check(
          () => X.fromBuffer(other),
          refusal("TypeError", context.spec.name, "ArrayBuffer"),
          other,
        );
      check(
        () => X.fromBuffer(new ArrayBuffer(64)),
        refusal("RangeError", context.spec.name, "MMAP"),
      );
    }),
  ];
}

function damageCase(context: PairContext): Case {
  return context.example<"toBuffer" | "fromBuffer">("a damaged one is refused", (X, from) => {
    const buffer = from(context.entries).toBuffer() as unknown as ArrayBuffer;
    const refused = checkDamaged(context.spec.name, buffer, (bad) => X.fromBuffer(bad));
    for (const count of [0, 2 ** 28]) refused(withWord(buffer, 4, count), "disagree");
  });
}

export function bufferCases(context: PairContext): Group {
  const { harness } = context;
  const roundTrip = harness.scripts("there and back", (choose) => {
    const options = choose([[], [{ shared: false }], [{ shared: true }]]);
    return [
      assign("source", context.from(choose(context.contents))),
      assign("m", context.make("fromBuffer", bufferOf(source, ...options))),
      m.call("equals", source),
      ...context.probes("m"),
      assign("inverse", m.call("inverse")),
    ];
  });
  const fromBytes = harness.scripts("it is read from within a larger one", () =>
    [8, 3].flatMap((offset) => {
      const within = (buffer: unknown): unknown => {
        const bytes = [...new Uint8Array(offset), ...new Uint8Array(buffer as ArrayBuffer), 0];
        return byReference(Uint8Array.from(bytes).subarray(offset, -1));
      };
      const bytes = converted(`bytesAt[${offset}]`, within, bufferOf(source));
      return [
        assign("source", context.from(context.entries)),
        assign("m", context.make("fromBuffer", bytes)),
      ];
    }),
  );
  return group(
    "buffers",
    context.has("toBuffer", "fromBuffer") && [roundTrip, fromBytes, damageCase(context)],
  );
}

// Version 2 of the buffer format, and what `fromBuffer` says of a buffer that breaks it.

import { CHECKSUM_WORD, checksumOf } from "../../checksum.js";
import { range } from "../../script/choices.js";
import { Refusal } from "../../script/expectation.js";
import type { Expr } from "../../script/expr.js";
import { assign, claim, macro } from "../../script/terms.js";
import { needing, type Case } from "../../suite.js";
import { m } from "../../context.js";
import type { Context } from "../context.js";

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

function damaged(text: string, damage: (bytes: Uint8Array) => Uint8Array): Expr {
  const apply = (buffer: unknown): unknown =>
    damage(new Uint8Array(buffer as ArrayBuffer).slice()).slice().buffer;
  return macro((buffer) => `${text}(${buffer})`, apply, m.call("toBuffer"));
}

/** With one word of the header changed, and a checksum to match. */
function rewritten(at: number, change: (word: number) => number): Expr {
  return damaged(`withWordRewritten[${at}]`, (bytes) => {
    const words = new Uint32Array(bytes.buffer);
    words[at] = change(words[at] ?? 0);
    words[CHECKSUM_WORD] = checksumOf(words);
    return bytes;
  });
}

export function formatCases(context: Context): Case[] {
  const { harness, setup, spec } = context;
  const refused = (buffer: unknown, error: string, ...cause: string[]): Expr =>
    claim(context.make("fromBuffer", buffer), new Refusal([error], [spec.name, ...cause]));
  const cuts = [0, 1, 4, 16, 32, 40, -8, -1].map((end) =>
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
  const header = macro((text) => `headerOf(${text})`, headerOf, m.call("toBuffer"));
  const plusOne = (word: number): number => word + 1;
  return [
    harness.scripts("toBuffer writes format 2", () =>
      [[], context.entries].flatMap((entries) => [
        assign("m", context.from(entries)),
        claim(header, ["MMAP", 2, true, true, true, true]),
      ]),
    ),
    needing(
      "fromBuffer",
      harness.scripts("fromBuffer refuses a damaged buffer", () => [
        ...setup,
        ...cuts.map((cut) => refused(cut, "RangeError", "cut short")),
        ...flips.map((flip) => refused(flip, "RangeError")),
        refused(flips.at(-1), "RangeError", "corrupt"),
        refused(padded, "RangeError", "corrupt", "bytes"),
        refused(rewritten(0, plusOne), "RangeError", "MMAP"),
        refused(
          rewritten(1, () => 71),
          "RangeError",
          "version 71",
        ),
        refused(
          rewritten(0, () => 0x4d4d4150),
          "RangeError",
          "byte order",
        ),
        ...[() => 0, () => 2 ** 28].map((count) =>
          refused(rewritten(4, count), "RangeError", "disagree"),
        ),
        ...[2, 3].map((at) => refused(rewritten(at, plusOne), "TypeError", "other types")),
        ...[6, 7].map((at) => refused(rewritten(at, plusOne), "RangeError", "cut short")),
        ...[null, "text", 71, {}].map((other) => refused(other, "TypeError", "ArrayBuffer")),
      ]),
    ),
  ];
}

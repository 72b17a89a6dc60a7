// Buffers that `fromBuffer` must refuse, whatever the kind.

import { CHECKSUM_WORD, checksumOf } from "../checksum.js";
import { nth, range, spreadOut } from "../script/choices.js";
import { check } from "../script/examples.js";
import { refusal } from "../script/expectation.js";

/** A copy of a buffer with one 32-bit word changed, and a checksum that fits. */
export function withWord(buffer: ArrayBuffer, at: number, word: number): ArrayBufferLike {
  const words = new Uint32Array(buffer.slice(0));
  words[at] = word;
  words[CHECKSUM_WORD] = checksumOf(words);
  return words.buffer;
}

/** Damages the header and the whole. It gives a way to check more, each by the cause in its `RangeError`. */
export function checkDamaged(
  name: string,
  buffer: ArrayBuffer,
  fromBuffer: (given: unknown) => unknown,
): (damaged: unknown, ...cause: string[]) => void {
  const [bytes, words] = [new Uint8Array(buffer), new Uint32Array(buffer)];
  const refused = (damaged: unknown, ...cause: string[]): void =>
    check(() => fromBuffer(damaged), refusal("RangeError", name, ...cause), damaged);
  const flipped = (at: number, bit: number): ArrayBufferLike =>
    bytes.with(at, nth([...bytes], at) ^ (1 << (bit % 8))).buffer;
  const raised = (at: number): unknown => withWord(buffer, at, nth([...words], at) + 1);
  for (const end of [0, 1, 4, 16, 32, 40, -8, -1]) refused(buffer.slice(0, end), "cut short");
  // The first bytes one by one, since a header has a field every few, and then the rest in strides.
  [...range(32), ...spreadOut(range(bytes.length), 17)].forEach((at, i) => refused(flipped(at, i)));
  refused(flipped(bytes.length - 1, 7), "corrupt", "checksum");
  refused(Uint8Array.of(...bytes, ...new Uint8Array(8)), "corrupt", "bytes", "its header says");
  refused(raised(0), "MMAP");
  refused(withWord(buffer, 1, 71), "version 71");
  for (const at of [6, 7]) refused(raised(at), "cut short");
  refused(withWord(buffer, 0, 0x4d4d4150), "byte order");
  for (const at of [2, 3])
    check(() => fromBuffer(raised(at)), refusal("TypeError", name, "other types"), at);
  return refused;
}

// The checksum of a buffer, written from the xxHash specification and not from the templates.

const PRIMES = [2654435761n, 2246822519n, 3266489917n, 668265263n] as const;

export const CHECKSUM_WORD = 5;

const low = (value: bigint): bigint => BigInt.asUintN(32, value);
const rotate = (value: bigint, bits: bigint): bigint =>
  low(low(value) << bits) | (low(value) >> (32n - bits));

/** The xxHash32 of a buffer's words, with the seed 0 and with 0 in the place of the checksum. */
export function checksumOf(buffer: Uint32Array): number {
  const [first, second, third, fourth] = PRIMES;
  const words = Array.from(buffer, (word, at) => BigInt(at === CHECKSUM_WORD ? 0 : word));
  const tail = words.splice(words.length - (words.length % 4));
  const lanes = [first + second, second, 0n, -first];
  for (const [at, word] of words.entries())
    lanes[at % 4] = low(rotate(lanes[at % 4]! + word * second, 13n) * first);
  let sum = [1n, 7n, 12n, 18n].reduce(
    (total, bits, lane) => total + rotate(lanes[lane]!, bits),
    BigInt(buffer.byteLength),
  );
  for (const word of tail) sum = rotate(sum + word * third, 17n) * fourth;
  sum = low(sum);
  sum = low((sum ^ (sum >> 15n)) * second);
  sum = low((sum ^ (sum >> 13n)) * third);
  return Number(sum ^ (sum >> 16n));
}

import type { Codec } from "./codec.js";
import { tupleCodec } from "./composite-codecs.js";
import { malformed, readingAt } from "./json.js";

/** The entries or cells that `toJSON` wrote. The class checks them as it stores them. */
export function tuplesFromJSON(
  name: string,
  json: unknown,
  parts: readonly { readonly codec: Codec }[],
): unknown[] {
  const tuple = tupleCodec(parts.map(({ codec }) => codec));
  return readingAt(`${name}.fromJSON`, () => {
    if (typeof json === "string") malformed("what JSON.parse returns, and not its text", json);
    if (!Array.isArray(json)) malformed("an array", json);
    return Array.from(json, (item, index) =>
      readingAt(`item ${index}`, () => tuple.fromJSON(item)),
    );
  });
}

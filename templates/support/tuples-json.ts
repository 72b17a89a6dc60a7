import type { Codec } from "./codec.js";
import { tupleCodec } from "./composite-codecs.js";
import { itemsFromJSON } from "./json-items.js";

/** The entries or cells that `toJSON` wrote. The class checks them as it stores them. */
export function tuplesFromJSON(
  name: string,
  json: unknown,
  parts: readonly { readonly codec: Codec }[],
): unknown[] {
  const tuple = tupleCodec(parts.map(({ codec }) => codec));
  return itemsFromJSON({ name, noun: "item" }, json, (item) => tuple.fromJSON(item));
}

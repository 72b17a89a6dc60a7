// Arrays by id that lie beside the rows of a key index.

type Numbers = Uint8Array | Int32Array | Float64Array;

/** Fills the start of `to` with `from`. */
export function extended<Column extends Numbers>(from: Numbers, to: Column): Column {
  to.set(from);
  return to;
}

/** Fills `to` with what `from` holds, under the ids after a trim. With no `newIds`, none changes. */
export function renumbered<Column extends Numbers>(
  from: Numbers,
  newIds: Int32Array | undefined,
  to: Column,
): Column {
  if (newIds === undefined) return extended(from.subarray(0, to.length), to);
  for (let id = 0; id < newIds.length; id++) if (newIds[id]! >= 0) to[newIds[id]!] = from[id]!;
  return to;
}

import { keyIndexOf, type KeyIndex } from "../keys/index.js";
import type { SourceFile } from "../source-file.js";
import { storedIn, type Stored } from "../stored.js";
import { tableOf, type Table } from "../table.js";
import type { Indexing } from "./indexes.js";
import { birthsOf } from "./live.js";
import { positionsOf, type Positions } from "./positions.js";
import type { StoreContext, StoreRequest } from "./store.js";

interface LinkedContext extends StoreContext, KeyIndex, Positions {
  readonly pairs: Table;
  readonly values: Stored;
  readonly spellings: Stored | false;
}

export function addLinked(
  file: SourceFile,
  { context, keyPlan }: StoreRequest,
  indexing: Indexing | false,
): string {
  const { key, value, isList, live } = context;
  const { spelled } = key.intrinsics;
  const renumbering = keyPlan.removable ? "this.pairsUsed >> 3" : undefined;
  const index = keyIndexOf(file, {
    key,
    plan: keyPlan,
    words: ["COUNT", "HEAD", "TAIL", "STAMP"],
    payload: birthsOf(live),
    ordersKeys: isList,
    renumbering,
  });
  const pairs = tableOf(file, {
    groups: {
      value,
      ...(spelled && { spelling: key }),
      ...(live && live.mark && { mark: live.mark }),
    },
    rows: { name: "links", prefix: "pair", words: ["OWNER", "NEXT", "PREVIOUS"] },
  });
  return file.addClass<LinkedContext>("values/linked", "PairStore", {
    ...context,
    ...index,
    ...positionsOf(file, context, { index, steps: true, indexing, renumbering }),
    pairs,
    values: storedIn(value, pairs.places["value"]!),
    spellings: spelled && storedIn(key, pairs.places["spelling"]!),
  });
}

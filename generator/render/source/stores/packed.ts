import type { PackedPlan } from "../../../plan/value-plan.js";
import { keyIndexOf } from "../keys/index.js";
import { packedTableOf } from "../keys/packed-table.js";
import type { SourceFile } from "../source-file.js";
import { columnsOf, type Columns } from "./columns.js";
import type { Indexing } from "./indexes.js";
import { positionsOf, type Positions } from "./positions.js";
import { shortLimitConstant, type StoreContext, type StoreRequest } from "./store.js";

interface PackedContext extends StoreContext, Columns, Positions {
  readonly byKey: boolean;
  readonly endWord: (id: string) => string;
  readonly shortLimit: string;
  readonly hashesLongRuns: boolean;
  readonly buffers: boolean;
  /** Some factory does not know how many pairs will come. */
  readonly logGrows: boolean;
}

const UNSIZED = ["from", "builder", "index", "fromGroups", "fromJSON"];

export function addPacked(
  file: SourceFile,
  { context, keyPlan }: StoreRequest,
  plan: PackedPlan,
  indexing: Indexing | false,
): string {
  const { key, value } = context;
  const { has } = file.context;
  const opens = has["fromBuffer"]!;
  const buffers = opens || has["toBuffer"]!;
  const columns = columnsOf(file, value, { opens });
  const index = plan.byKey
    ? packedTableOf(file, key, value, columns.pool)
    : keyIndexOf(file, { key, plan: keyPlan, words: ["END"], ...(buffers && { opens }) });
  const steps = columns.pool.inBuffer !== false;
  return file.addClass<PackedContext>("values/packed", "PairStore", {
    ...context,
    ...index,
    ...columns,
    ...positionsOf(file, context, { index, columns, steps, opens, indexing }),
    byKey: plan.byKey,
    endWord: (id) => (plan.byKey ? `this.rows[${id} * this.stride]` : index.table.word("END", id)),
    shortLimit: shortLimitConstant(file, value, plan),
    hashesLongRuns: plan.discipline === "set",
    buffers,
    logGrows: UNSIZED.some((name) => has[name]),
  });
}

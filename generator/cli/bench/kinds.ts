import { MonomapError } from "../../render/error.js";
import type { Spec } from "../../spec/spec.js";
import { handWrittenMultimap, multimapCaveats } from "./multimap-by-hand.js";
import { multimapWorkload } from "./multimap-workload.js";
import type { KindBench } from "./workload.js";

const benchByKind: { readonly [Kind in Spec["kind"]]?: KindBench } = {
  multimap: {
    handWritten: handWrittenMultimap,
    caveats: multimapCaveats,
    workload: multimapWorkload,
  },
};

export function benchOf({ kind }: Spec): KindBench {
  const bench = benchByKind[kind];
  if (bench === undefined) throw new MonomapError(`There is no benchmark for a ${kind}.`);
  return bench;
}

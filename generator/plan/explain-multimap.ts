import { describeLookup, describeStart, describeValues, describeWalks } from "./describe.js";
import { explainMembers } from "./explain-members.js";
import { bytesPerPair } from "./footprint.js";
import { factsOf } from "./key-plan.js";
import type { MultimapPlan } from "./multimap-plan.js";
import { columnList, type Section } from "./report.js";

export function explainMultimap(plan: MultimapPlan): Section[] {
  const { spec } = plan;
  const bytes = (valuesPerKey: number): string => `${+bytesPerPair(plan, valuesPerKey).toFixed(1)}`;
  const indexes = spec.indexes.map(
    ({ name }) =>
      `${name}: a multimap of its own, from that part of a pair to the ids of its keys.`,
  );
  return [
    {
      title: `${spec.name}: ${spec.mutability} multimap, collection ${spec.collection}, ordering ${spec.ordering}`,
      rows: [...describeStart(plan), ...describeWalks(plan)],
    },
    { title: "Keys", rows: [...describeLookup(plan), columnList(factsOf(spec.key))] },
    { title: "Values", rows: [...describeValues(plan.values), columnList(factsOf(spec.value))] },
    ...(indexes.length > 0 ? [{ title: "Indexes", rows: indexes }] : []),
    ...explainMembers(spec),
    {
      title: "Bytes per pair, without spare room, indexes, or what a reference points to",
      rows: [
        ["1 value a key", bytes(1)],
        ["4 values a key", bytes(4)],
        ["16 values a key", bytes(16)],
      ],
    },
  ];
}

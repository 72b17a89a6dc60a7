import { describeLookup, describeStart, describeValues, describeWalks } from "./describe.js";
import { explainMembers } from "./explain-members.js";
import { bytesOfIndex, bytesPerPair } from "./footprint.js";
import { factsOf } from "./key-plan.js";
import { costsOf, type MultimapPlan } from "./multimap-plan.js";
import { columnList, type Section } from "./report.js";

export function explainMultimap(plan: MultimapPlan): Section[] {
  const { spec } = plan;
  const bytes = (valuesPerKey: number): string => {
    const own = bytesPerPair(plan, valuesPerKey);
    const added = spec.indexes.map((index) => bytesOfIndex(plan, index, valuesPerKey));
    const total = (when: "shared" | "distinct"): number =>
      +added.reduce((sum, index) => sum + index[when], own).toFixed(1);
    return added.length > 0 ? `${total("shared")} to ${total("distinct")}` : `${total("shared")}`;
  };
  const range =
    "With its indexes: from parts that many pairs share, to parts that are all distinct.";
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
    ...explainMembers(spec, costsOf(plan)),
    {
      title: "Bytes per pair, without spare room or what a reference points to",
      rows: [
        ...(indexes.length > 0 ? [range] : []),
        ["1 value a key", bytes(1)],
        ["4 values a key", bytes(4)],
        ["16 values a key", bytes(16)],
      ],
    },
  ];
}

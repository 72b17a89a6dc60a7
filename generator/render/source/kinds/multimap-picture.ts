import type { Way } from "../../../plan/key-plan.js";
import type { MultimapPlan } from "../../../plan/multimap-plan.js";

const SLOTS = "slots  [ · | 1 | · ]";

const FINDERS: Partial<Record<Way, string>> = {
  slots: SLOTS,
  map: "ids    Map { k → 0 }",
  short: "ids    Map { k → 0 }, or slots",
  text: `${SLOTS}, or a Map`,
};

/** Lines for the head of a file, which show how it would hold the pairs `k → a` and `k → b`. */
export function pictureOf({ keys, values }: MultimapPlan): string[] {
  if (values.layout === "native") return [];
  const isTable = values.layout === "packed" ? values.byKey : keys.way === "table";
  const row = (words: string): string[] => [
    ...(isTable ? [] : [FINDERS[keys.way] ?? []].flat()),
    `rows   [ ${words}${keys.keepsKeys ? " | k" : ""} ]${isTable ? " [ free ]" : ""} …`,
  ];
  const held = "     holds k → a and k → b";
  switch (values.layout) {
    case "pool":
      return [...row("COUNT: 2 | START: 4"), `pool   [ · · · · a b · · ]${held}`];
    case "packed":
      return [...row("END: 2"), `pool   [ a b … ]${held}`];
    case "linked":
      return [...row("HEAD: 0 | TAIL: 1"), `pairs  [ NEXT: 1 | a ] [ NEXT: -1 | b ]${held}`];
  }
}

import type { ClassMapSpec } from "../../spec/sibling-spec.js";
import type { Section } from "../report.js";

export interface ClassMapPlan {
  readonly kind: "class-map";
  readonly spec: ClassMapSpec;
}

export const CLASS_MAP_LAYOUT: readonly string[] = [
  "A native Map holds the instances, as classes are few and are told apart by identity.",
];

export function planClassMap(spec: ClassMapSpec): ClassMapPlan {
  return { kind: "class-map", spec };
}

export function explainClassMap({ spec }: ClassMapPlan): Section[] {
  return [
    { title: `${spec.name}: class-map`, rows: [] },
    { title: "Layout", rows: CLASS_MAP_LAYOUT },
    { title: "Bytes per class, without spare room or the instance", rows: [["in the Map", "28"]] },
  ];
}

import { CLASS_MAP_LAYOUT, type ClassMapPlan } from "../../../plan/kinds/class-map.js";
import { commentLines } from "../../../types/code.js";
import { roleOf } from "../role.js";
import type { KindSource, SourceFile } from "../source-file.js";

export function classMapSource(file: SourceFile, { spec }: ClassMapPlan): KindSource {
  const value = roleOf(file, "value", spec.value);
  const text = file.fill("kinds/class-map", {
    value,
    generics: value.generics,
    doc: commentLines(spec.doc ?? "A map from each class to one instance of it."),
  });
  return { text, layout: CLASS_MAP_LAYOUT };
}

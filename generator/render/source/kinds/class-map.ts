import { CLASS_MAP_LAYOUT, type ClassMapPlan } from "../../../plan/kinds/class-map.js";
import { roleOf, type Role } from "../role.js";
import type { KindSource, SourceFile } from "../source-file.js";
import { outlineOf, type Outline } from "./outline.js";

interface ClassMapContext extends Outline {
  readonly value: Role;
}

export function classMapSource(file: SourceFile, { spec }: ClassMapPlan): KindSource {
  const value = roleOf(file, "value", spec.value);
  const about = "map from each class to one instance of it.";
  const outline = outlineOf(spec, { about, generics: value.generics });
  const text = file.fill<ClassMapContext>("kinds/class-map", { ...outline, value });
  return { text, layout: CLASS_MAP_LAYOUT };
}

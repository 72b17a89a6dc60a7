import type { Plan } from "../../../plan/index.js";
import type { KindSource, SourceFile } from "../source-file.js";
import { cacheSource } from "./cache.js";
import { classMapSource } from "./class-map.js";
import { mapSource } from "./map.js";
import { multimapSource } from "./multimap.js";

export function kindSource(file: SourceFile, plan: Plan): KindSource {
  switch (plan.kind) {
    case "multimap":
      return multimapSource(file, plan);
    case "map":
      return mapSource(file, plan);
    case "cache":
      return cacheSource(file, plan);
    case "class-map":
      return classMapSource(file, plan);
  }
}

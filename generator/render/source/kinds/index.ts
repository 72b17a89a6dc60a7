import type { Plan } from "../../../plan/index.js";
import type { KindSource, SourceFile } from "../source-file.js";
import { bimapSource } from "./bimap.js";
import { bloomFilterSource } from "./bloom-filter.js";
import { cacheSource } from "./cache.js";
import { classMapSource } from "./class-map.js";
import { mapSource } from "./map.js";
import { multimapSource } from "./multimap.js";
import { rangesSource } from "./ranges.js";
import { multisetSource } from "./multiset.js";
import { setSource } from "./set.js";
import { tableSource } from "./table.js";

export function kindSource(file: SourceFile, plan: Plan): KindSource {
  switch (plan.kind) {
    case "multimap":
      return multimapSource(file, plan);
    case "ranges":
      return rangesSource(file, plan);
    case "bloom-filter":
      return bloomFilterSource(file, plan);
    case "multiset":
      return multisetSource(file, plan);
    case "bimap":
      return bimapSource(file, plan);
    case "table":
      return tableSource(file, plan);
    case "map":
      return mapSource(file, plan);
    case "set":
      return setSource(file, plan);
    case "cache":
      return cacheSource(file, plan);
    case "class-map":
      return classMapSource(file, plan);
  }
}

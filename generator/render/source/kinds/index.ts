import type { Plan } from "../../../plan/index.js";
import type { KindSource, SourceFile } from "../source-file.js";
import { multimapSource } from "./multimap.js";

export function kindSource(file: SourceFile, plan: Plan): KindSource {
  switch (plan.kind) {
    case "multimap":
      return multimapSource(file, plan);
  }
}

import { plan } from "../../plan/index.js";
import type { Spec } from "../../spec/spec.js";
import { kindSource } from "./kinds/index.js";
import { SourceFile } from "./source-file.js";
import { tidy, type Specifiers } from "./tidy/index.js";

/** One class file as TypeScript, with no header and not yet formatted. */
export function renderSource(spec: Spec, specifiers: Specifiers): string {
  const file = new SourceFile(spec.name);
  const { text, layout, erasedGenerics } = kindSource(file, plan(spec));
  const sections = [
    ...file.aliases,
    file.fill("shared/bases", {}),
    text,
    [...file.offsets].join("\n"),
    ...file.classes,
    ...file.scope.declarations,
    file.fill("shared/helpers", { erasedGenerics }),
  ];
  const { imports, body } = tidy(sections.join("\n\n"), file, specifiers);
  return [layout.map((sentence) => `// ${sentence}`).join("\n"), imports, body].join("\n\n");
}

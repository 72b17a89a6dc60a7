import { plan } from "../../plan/index.js";
import type { Spec } from "../../spec/spec.js";
import { wrapComments } from "./comments.js";
import { kindSource } from "./kinds/index.js";
import { SourceFile } from "./source-file.js";
import { tidy, type Specifiers } from "./tidy/index.js";

const OFFSETS =
  "// The layout: where each word is in its row, and in `…_ROW` how many words a row has.";

const CONTENTS =
  "The public class comes first, then the storage that it calls, then small helpers.";

/** One class file as TypeScript, with no header and not yet formatted. */
export function renderSource(spec: Spec, specifiers: Specifiers): string {
  const file = new SourceFile(spec.name);
  const { text, layout, erasedGenerics } = kindSource(file, plan(spec));
  const sections = [
    ...file.aliases,
    file.fill("shared/bases", {}),
    text,
    [...(file.offsets.size > 0 ? [OFFSETS] : []), ...file.offsets].join("\n"),
    ...file.classes,
    ...file.scope.declarations,
    file.fill("shared/helpers", { erasedGenerics }),
  ];
  const { imports, body } = tidy(sections.join("\n\n"), file, specifiers);
  return [
    [...layout, CONTENTS].map((sentence) => `// ${sentence}`).join("\n"),
    imports,
    wrapComments(body),
  ].join("\n\n");
}

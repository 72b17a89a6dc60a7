import { plan } from "../../plan/index.js";
import { MOST_SCANNED } from "../../plan/key-plan.js";
import type { Spec } from "../../spec/spec.js";
import { wrapComments } from "./comments.js";
import { kindSource } from "./kinds/index.js";
import { withOwnedBytes } from "./owned-bytes.js";
import { SourceFile } from "./source-file.js";
import { tidy, type Specifiers } from "./tidy/index.js";

interface WholeFile {
  readonly aliases: string;
  readonly text: string;
  readonly rows: SourceFile["rows"];
  readonly mostScanned: number;
  readonly classes: string;
  readonly declarations: string;
}

/** One class file as TypeScript, with no header and not yet formatted. */
export function renderSource(spec: Spec, specifiers: Specifiers): string {
  const file = new SourceFile(spec);
  const { text, layout } = kindSource(file, plan(spec));
  const whole = file.fill<WholeFile>("file", {
    aliases: file.aliases.join("\n\n"),
    text,
    rows: file.rows,
    mostScanned: MOST_SCANNED,
    classes: file.classes.join("\n\n"),
    declarations: file.scope.declarations.join("\n\n"),
  });
  const { imports, body } = tidy(withOwnedBytes(whole, spec), file, specifiers);
  const opening = layout.map((line) => `// ${line}`.trimEnd()).join("\n");
  return [opening, imports, wrapComments(body)].join("\n\n");
}

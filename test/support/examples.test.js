// A page's `ts` blocks are one program, and its `yaml` blocks are the specs that it uses.
// A line `expression; // → answer` is an assertion.
import fs from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { parse } from "yaml";
import { generateProject } from "./project.js";

const classNameOf = (stem) => stem.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());
const PAGES = ["api", "guava", "maps", "tables", "ranges"].map((name) => `docs/${name}.md`);

test.for(["README.md", ...PAGES])(
  "the examples in %s compile and give their answers",
  async (page) => {
    const text = fs.readFileSync(new URL(`../../${page}`, import.meta.url), "utf8");
    const specs = [...text.matchAll(/```yaml\n# specs\/([\w-]+)\.yaml\n(.*?)```/gs)].map(
      ([, stem, spec]) => [classNameOf(stem), parse(spec)],
    );
    const program = [...text.matchAll(/```ts\n(.*?)```/gs)].map(([, block]) => block).join("");
    const recording = program.replace(/^(.+); \/\/ → (.+)$/gm, "answers.push([$1, $2]);");
    const example = `export const answers: unknown[] = [];\n${recording}`;

    const project = await generateProject(Object.fromEntries(specs), { "example.ts": example });
    onTestFinished(project.remove);
    expect(project.typeErrors("es2022")).toBe("");

    const { answers } = project.load("example.ts");
    expect(answers).toHaveLength(text.split("// →").length - 1);
    for (const [given, promised] of answers) expect(given).toEqual(promised);
  },
);

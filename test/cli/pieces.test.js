// Formatting a module piece by piece must give exactly what formatting it whole does.
import { format } from "prettier";
import { afterAll, expect, it } from "vitest";
import { classModule } from "../../dist/render/modules.js";
import { cut } from "../../dist/render/pieces.js";
import { Formatter } from "../../dist/render/prettier.js";
import { settle } from "../../dist/render/settle.js";
import { readSpecObject } from "../../dist/spec/index.js";
import { scalars } from "../../dist/types/scalars/index.js";
import { Project, removeProjects } from "./project.js";

afterAll(removeProjects);

const awkward = `// Opening.

const a = 1 // Trailing.

;[a].forEach(f)

export abstract class Shape<T> extends Base<T> implements Alpha<T>, Beta<T>, Gamma<T>, Delta<T> {
  first() {}

  field = 1;

  [Symbol.iterator]() { return f({ alpha: "a long text", beta: "another long text" }).g().h().i(); }

  // Detached.

  //cut

  abstract second(): void;

  override last() {}

  // Dangling.
}

// Closing.
`;

const input = { name: "Grid", key: { x: "int32", "a-b": "string" }, value: "V", api: "core" };
const spec = await readSpecObject(input, { cwd: ".", vocabulary: scalars });
const { code } = classModule(spec, ".", ".js");

it.each([
  { printWidth: 60 },
  { semi: false, useTabs: true, quoteProps: "consistent", endOfLine: "crlf", printWidth: 140 },
])("with %j", async (config) => {
  const formatter = await Formatter.open(new Project({ ".prettierrc": config }).dir);
  const whole = (text) => format(text, { ...config, filepath: "a.ts" });
  for (const text of [awkward, code]) {
    expect(cut(text).length).toBeGreaterThan(3);
    expect(await formatter.format("a.ts", text)).toBe(await settle(text, whole));
  }
});

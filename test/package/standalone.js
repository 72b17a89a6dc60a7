import { expect } from "vitest";
import { tool } from "../cli/project.js";

/** Uninstalls monomap from a project with a `CellIndex`, then compiles and runs a use of that. */
export async function expectStandalone(app) {
  app.remove("node_modules");
  app.write({
    "main.ts": `import { CellIndex, filterValues, type Multimap } from "./generated/index.js";
      const cells = new CellIndex();
      cells.putAll({ x: 1, y: 2 }, [7, 8]);
      const general: Multimap<{ x: number; y: number }, number> = cells;
      console.log([...filterValues(general, (id) => id > 7).values()].join());`,
  });
  await app.node([tool("tsc"), "--strict", "--module", "nodenext", "--outDir", "built", "main.ts"]);
  expect(await app.node(["built/main.js"])).toBe("8\n");
}

import { expect, test } from "vitest";
import { Project, root } from "../cli/project.js";

test("ts-morph is loaded only for a type that needs it", async () => {
  const script = `
    const { readSpecObject } = require(${JSON.stringify(`${root}dist/spec/index.js`)});
    const { scalars } = require(${JSON.stringify(`${root}dist/types/scalars/index.js`)});
    async function read(key) {
      await readSpecObject({ name: "A", key, value: "string" }, { cwd: ".", vocabulary: scalars });
      console.log(Object.keys(require.cache).some((file) => file.includes("ts-morph")));
    }
    read({ x: "int32", "y?": ["Date", "K"] }).then(() => read("int32[]"));`;
  expect(await new Project().node(["-e", script])).toBe("false\ntrue\n");
});

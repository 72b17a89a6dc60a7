import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BAD_SPECS, MODEL } from "./bad-specs.js";
import { project, refusal } from "./helpers.js";

const app = project({ "model.ts": MODEL });

async function report(files) {
  const specsDir = join(app.folder, "specs");
  rmSync(specsDir, { recursive: true, force: true });
  const entries = Object.entries(typeof files === "string" ? { "sample.yaml": files } : files);
  app.write(Object.fromEntries(entries.map(([name, text]) => [`specs/${name}`, text])));
  const inputs = entries.map(([name, text]) => `==== ${name}\n${String(text).trimEnd()}\n`);
  return `${inputs.join("")}----\n${(await refusal(app.read())).format({ cwd: specsDir })}\n`;
}

test.each(Object.keys(BAD_SPECS))("messages about %s", async (topic) => {
  const reports = [];
  for (const files of BAD_SPECS[topic]) reports.push(await report(files));
  await expect(reports.join("\n")).toMatchFileSnapshot(`messages/${topic}.txt`);
});

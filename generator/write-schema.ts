// The last step of the build: writes the file that the package exports as monomap/schema.json.
import { writeFileSync } from "node:fs";
import { specJsonSchema } from "./spec/index.js";

const schema = `${JSON.stringify(specJsonSchema(), null, 2)}\n`;
writeFileSync(new URL("./schema.json", import.meta.url), schema);

import path from "node:path";
import { load, root } from "../contract/workshop.js";

const { findSpecFiles, readSpecFiles } = load("./dist/spec/index.js");
const { scalars } = load("./dist/types/scalars/index.js");

export const GENERATED = path.join(root, "generated");

/** The specs of the catalogue: those with these file stems, or all. */
export async function readCatalogue(stems) {
  const specsDir = path.join(root, "specs");
  const files = await findSpecFiles(specsDir);
  const { specs } = await readSpecFiles(files, { specsDir, vocabulary: scalars });
  const unknown = stems.filter((stem) => !specs.some((spec) => spec.stem === stem));
  if (unknown.length > 0) throw new Error(`There is no spec named ${unknown.join(" or ")}`);
  return specs.filter(({ stem }) => stems.length === 0 || stems.includes(stem));
}

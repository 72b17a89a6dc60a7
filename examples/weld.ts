// An interner. Merges the vertices of an OBJ file that lie in one place, and prints the new file.
import { readFileSync } from "node:fs";
import { VertexIds } from "../generated/vertex-ids.js";

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

const [file, stepText = "1e-6"] = process.argv.slice(2);
const step = Number(stepText);
if (file === undefined || !(step > 0))
  refuse("Usage: weld FILE.obj [STEP], where positions are rounded to multiples of STEP");

const lines = readFileSync(file, "utf8").trimEnd().split(/\r?\n/);
const places = VertexIds.withCapacity(lines.length);
/** For each vertex of the file, the id of its place. */
const ids: number[] = [];

/** Whether the vertex is the first in its place. */
function addVertex(words: readonly string[]): boolean {
  const [x = NaN, y = NaN, z = NaN] = words.map((word) => Math.round(Number(word) / step));
  if (!Number.isFinite(x + y + z)) refuse(`${file}: bad vertex "v ${words.join(" ")}"`);
  const next = places.size;
  const id = places.intern({ x, y, z });
  ids.push(id);
  return id === next;
}

/** A corner is `vertex/texture/normal`. Vertices count from 1, or back from the latest if negative. */
function renumbered(corner: string): string {
  const [vertex, ...others] = corner.split("/");
  const number = Number(vertex);
  const id = ids[number < 0 ? ids.length + number : number - 1];
  if (id === undefined) refuse(`${file}: there is no vertex ${vertex}`);
  return [id + 1, ...others].join("/");
}

const welded = lines.flatMap((line) => {
  const [keyword = "", ...words] = line.replace(/#.*/, "").trim().split(/\s+/);
  if (keyword === "v") return addVertex(words) ? [line] : [];
  return /^[flp]$/.test(keyword) ? [[keyword, ...words.map(renumbered)].join(" ")] : [line];
});
console.log(`# ${ids.length} vertices were welded into ${places.size}.\n${welded.join("\n")}`);

// A spatial grid. Groups the points of a file that are linked by steps of at most a given length.
import { readFileSync } from "node:fs";
import { CellIds } from "../generated/cell-ids.js";

const [file, stepText] = process.argv.slice(2);
const step = Number(stepText);
if (file === undefined || !(step > 0)) {
  console.error("Usage: grid FILE STEP, where each line of FILE is: x y name");
  process.exit(2);
}

const points = readFileSync(file, "utf8")
  .split("\n")
  .map((line) => line.trim())
  .filter((line) => line !== "" && !line.startsWith("#"))
  .map((line) => {
    const [x, y, ...name] = line.split(/\s+/);
    if (Number.isFinite(Number(x) + Number(y)))
      return { x: Number(x), y: Number(y), name: name.join(" ") };
    console.error(`${file}: expected "x y name", but got "${line}"`);
    return process.exit(2);
  });

// A cell is one step wide, so all that is within a step of a point lies in the nine cells around it.
const cellOf = (id: number) => ({
  x: Math.floor(points[id]!.x / step),
  y: Math.floor(points[id]!.y / step),
});
const grid = CellIds.index(points.keys(), cellOf);

/** Takes the points within a step of this one out of the grid. */
function takeNear(id: number): number[] {
  const { x, y } = points[id]!;
  const home = cellOf(id);
  const around: number[] = [];
  grid.copyValuesWithin({ x: home.x - 1, y: home.y - 1 }, { x: home.x + 1, y: home.y + 1 }, around);
  const taken = around.filter(
    (other) => Math.hypot(points[other]!.x - x, points[other]!.y - y) <= step,
  );
  for (const other of taken) grid.remove(cellOf(other), other);
  return taken;
}

const groups: number[][] = [];
for (const first of points.keys()) {
  if (!grid.remove(cellOf(first), first)) continue;
  const group = [first];
  // The loop also visits what it adds.
  for (const id of group) for (const near of takeNear(id)) group.push(near);
  if (group.length > 1) groups.push(group.sort((a, b) => a - b));
}

for (const group of groups.sort((a, b) => b.length - a.length)) {
  console.log(group.map((id) => points[id]!.name).join(", "));
}

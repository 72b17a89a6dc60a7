import { programs } from "../programs/index.js";
import cliffs from "./cliffs.js";
import live from "./live.js";
import maps from "./maps.js";
import ranges from "./ranges.js";
import { huge, scaling, twenty } from "./scale.js";
import storage from "./storage.js";
import tables from "./tables.js";
import targets from "./targets.js";

export const rows = [
  ...targets,
  ...cliffs,
  ...scaling,
  ...twenty,
  ...huge,
  ...maps,
  ...ranges,
  ...tables,
  ...storage,
  ...live,
];

/** A row whose id is `group/name` runs only when a filter names its group. */
export const groupOf = (id) => (id.includes("/") ? id.split("/")[0] : "targets");

const everything = [...programs, ...rows];

function matching(filter) {
  if (filter === "all") return everything;
  const named = everything.filter(({ id }) => id === filter || groupOf(id) === filter);
  if (named.length > 0) return named;
  const part = filter.split("/").at(-1);
  const found = everything.filter(
    ({ id }) => groupOf(id) === groupOf(filter) && id.split("/").at(-1).includes(part),
  );
  if (found.length === 0) throw new Error(`No row matches "${filter}". See --list.`);
  return found;
}

/** The whole programs, and the rows of single operations, that any of the filters match. */
export function select(filters) {
  const chosen = new Set(filters.flatMap(matching));
  return {
    programs: programs.filter((program) => chosen.has(program)),
    rows: rows.filter((row) => chosen.has(row)),
  };
}

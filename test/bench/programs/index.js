// Whole programs, each written on a generated class and by hand as an expert would. A program has:
//
//   title          what is printed
//   spec, members  the class. `plain` runs on the spec as it is, and `tuned` with these members
//   tuning         what else the spec of the tuned class says
//   targets        the ratios that `[plain, tuned]` aim at
//   draw(size)     makes the input, off the clock. `size(n)` is n, or far less with --tiny
//   plain, tuned   take the class, and give the function that is timed. `tuned` may be left out
//   peers          by name, functions that give the function that is timed
//
// A timed function takes the input, and returns a checksum on which all versions must agree.
import frames from "./frames.js";
import graph from "./graph.js";
import groupBy from "./group-by.js";
import headers from "./headers.js";
import join from "./join.js";
import mail from "./mail.js";
import maze from "./maze.js";
import orders from "./orders.js";
import permissions from "./permissions.js";
import rooms from "./rooms.js";
import search from "./search.js";
import spelling from "./spelling.js";
import timers from "./timers.js";
import weld from "./weld.js";

const all = {
  frames,
  graph,
  join,
  search,
  headers,
  rooms,
  "group-by": groupBy,
  timers,
  permissions,
  weld,
  orders,
  mail,
  maze,
  spelling,
};

export const programs = Object.entries(all).map(([name, program]) => ({
  id: `programs/${name}`,
  tuned: program.plain,
  companions: [{ ...program.spec, members: program.members, ...program.tuning }],
  ...program,
}));

/** Our versions, in the order of their classes. */
export const VERSIONS = ["plain", "tuned"];

import type { Counted } from "./groups.js";

/** Hides a group's count of removals from `console.log` and from deep comparisons. */
export function lent<T extends Counted>(group: T): T {
  if (group.removals) Reflect.defineProperty(group, "removals", { enumerable: false });
  return group;
}

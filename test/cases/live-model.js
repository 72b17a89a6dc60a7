// What a live walk must give. Removed keys and values stay in their places as dead ones, so the next
// item is simply the first living one after the last.

export class LiveModel {
  /** In order of arrival: `{ key, cells }`. */
  groups = [];
  /** Every pair in order of arrival, for `ordering: entries`. */
  cells = [];

  constructor({ collection = "list", ordering = "insertion" }) {
    this.isList = collection === "list";
    this.sortsValues = collection === "sorted-set";
    this.ordering = ordering;
  }

  groupOf(key) {
    return this.groups.findLast((group) => group.key === key && !group.isDead);
  }

  living(key) {
    const cells = this.groupOf(key)?.cells.filter((cell) => !cell.isDead) ?? [];
    return this.sortsValues ? cells.sort((a, b) => a.value - b.value) : cells;
  }

  put(key, value) {
    if (!this.isList && this.living(key).some((cell) => cell.value === value)) return;
    if (!this.groupOf(key)) this.groups.push({ key, cells: [] });
    const group = this.groupOf(key);
    const cell = { key, value, group };
    group.cells.push(cell);
    this.cells.push(cell);
  }

  insert(key, index, value) {
    const next = this.living(key)[index];
    const cell = { key, value, group: next.group };
    for (const cells of [next.group.cells, this.cells]) cells.splice(cells.indexOf(next), 0, cell);
  }

  removeIf(test) {
    for (const cell of this.cells) cell.isDead ||= test(cell);
    for (const group of this.groups) group.isDead = group.cells.every((cell) => cell.isDead);
  }

  /** Of one group, after `last` if there is one. */
  nextValue(group, last) {
    if (!group || group.isDead) return undefined;
    const cells = this.living(group.key);
    if (!last) return cells[0];
    if (this.sortsValues) return cells.find((cell) => cell.value > last.value);
    // A sorted key that came again has the same rank, and all its values are newer.
    return group.cells.slice(group.cells.indexOf(last) + 1).find((cell) => !cell.isDead);
  }

  nextGroup(last) {
    if (this.ordering !== "sorted") {
      return this.groups.slice(this.groups.indexOf(last) + 1).find((group) => !group.isDead);
    }
    const later = this.groups.filter((group) => !group.isDead && (!last || group.key > last.key));
    return later.sort((a, b) => a.key - b.key)[0];
  }

  /** In a list in `entries` order, keys come in the order of their first pairs. */
  nextKey(given) {
    if (this.ordering !== "entries" || !this.isList) return this.nextGroup(given.at(-1));
    return this.cells.find((cell) => !cell.isDead && !given.includes(cell.group))?.group;
  }

  nextPair(last) {
    if (this.ordering === "entries") {
      return this.cells.slice(this.cells.indexOf(last) + 1).find((cell) => !cell.isDead);
    }
    const own = last && (this.ordering === "sorted" ? this.groupOf(last.key) : last.group);
    return this.nextValue(own, last) ?? this.nextValue(this.nextGroup(last?.group));
  }
}

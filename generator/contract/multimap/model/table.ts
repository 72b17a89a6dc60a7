import type { CollectionKind, MultimapSpec, Ordering } from "../../../spec/spec.js";
import { refuse } from "../../script/expectation.js";
import { admit, Item, type Argument, type Domain } from "../../script/item.js";
import type { Group, Pair, Pairs, ViewKinds } from "./pairs.js";

export interface Rules {
  readonly collection: CollectionKind;
  readonly ordering: Ordering;
}

interface Run extends Group {
  pairs: Pair[];
}

const VIEW_OF = {
  list: "List",
  set: "Set",
  "linked-set": "Set",
  "sorted-set": "SortedSet",
} as const;

export function formOf({ collection, ordering }: Rules): ViewKinds {
  const listed = collection === "list" && ordering === "entries";
  return { values: VIEW_OF[collection], sortedKeys: ordering === "sorted", listed };
}

function insert<T>(items: T[], item: T, before: T | undefined): void {
  if (before === undefined) items.push(item);
  else items.splice(items.indexOf(before), 0, item);
}

/** The plain model of a multimap's storage: an array of keys, each with an array of pairs. */
export class Table implements Pairs {
  readonly rules: Rules;
  readonly form: ViewKinds;
  readonly valuesOrdered: boolean;
  readonly linked: boolean;
  readonly adds = true;
  frozen = false;
  stale = true;
  changes = 0;
  private runs: Run[] = [];
  private readonly runOfKey = new Map<number, Run>();
  /** All pairs by insertion, with `entries` order. */
  private sequence: Pair[] = [];

  constructor(rules: Rules) {
    this.rules = rules;
    this.form = formOf(rules);
    this.valuesOrdered = rules.collection !== "set";
    this.linked = rules.ordering === "entries";
  }

  version(): number {
    return this.changes;
  }

  all(): readonly Pair[] {
    if (this.linked) return this.sequence;
    const pairs = [];
    for (const run of this.runs) for (const pair of run.pairs) pairs.push(pair);
    return pairs;
  }

  of(key: unknown): readonly Pair[] {
    return this.runOf(key)?.pairs ?? [];
  }

  groups(): readonly Group[] {
    if (!this.form.listed) return this.runs;
    return [...new Set(this.sequence.flatMap((pair) => this.runOf(pair.key) ?? []))];
  }

  keys(): Item[] {
    return this.groups().map(({ key }) => key);
  }

  open(): void {
    this.stale = true;
    if (this.frozen) refuse("TypeError");
  }

  admit(key: Argument, value?: Argument): void {
    admit(key);
    admit(value);
  }

  add(key: Item, value: Item, before?: Pair): boolean {
    const run = this.runOf(key) ?? this.addRun(key);
    if (this.form.values !== "List" && run.pairs.some((pair) => pair.value.index === value.index))
      return false;
    const pair = { key: this.linked ? key : run.key, value };
    const sorted = this.form.values === "SortedSet";
    insert(
      run.pairs,
      pair,
      sorted ? run.pairs.find((other) => other.value.rank > value.rank) : before,
    );
    if (this.linked) insert(this.sequence, pair, before);
    this.changes++;
    return true;
  }

  set(pair: Pair, value: Item): void {
    pair.value = value;
    this.changes++;
  }

  drop(pairs: readonly Pair[]): void {
    const runs = new Set(pairs.flatMap((pair) => this.runOf(pair.key) ?? []));
    this.unlink(pairs, runs);
    for (const run of runs) this.prune(run);
  }

  /** The key keeps its place. So do its pairs in a list with `entries` order, as far as they go. */
  replace(key: Item, values: readonly Item[]): void {
    const run = this.runOf(key) ?? this.addRun(key);
    const reused = this.form.listed ? Math.min(values.length, run.pairs.length) : 0;
    this.unlink(run.pairs.slice(reused), [run]);
    for (const [i, value] of values.entries()) {
      const pair = i < reused ? run.pairs[i] : undefined;
      if (pair) this.set(pair, value);
      else this.add(key, value);
    }
    this.prune(run);
  }

  /** Sorts what has no promised order by the given places. */
  arrange(
    placeOfKey: (key: Item) => number,
    placeOfPairs: (pairs: readonly Pair[]) => Pair[],
  ): void {
    if (this.rules.ordering === "none")
      this.runs.sort((a, b) => placeOfKey(a.key) - placeOfKey(b.key));
    if (!this.valuesOrdered) for (const run of this.runs) run.pairs = placeOfPairs(run.pairs);
  }

  /** Replaces the contents, with the keys in the order given. */
  load(keys: readonly Item[], pairs: readonly Pair[]): void {
    this.drop([...this.all()]);
    const runs = keys.map((key) => this.runOf(key) ?? this.addRun(key));
    for (const { key, value } of pairs) this.add(key, value);
    for (const run of runs) this.prune(run);
    this.stale = true;
  }

  private runOf(key: unknown): Run | undefined {
    return key instanceof Item ? this.runOfKey.get(key.index) : undefined;
  }

  private addRun(key: Item): Run {
    // Where each pair has its own spelling, the API does not say which of them names the key.
    const run = { key: this.linked ? key.spelled("either") : key, pairs: [] };
    const { rank } = key;
    insert(
      this.runs,
      run,
      this.form.sortedKeys ? this.runs.find((other) => other.key.rank > rank) : undefined,
    );
    this.runOfKey.set(key.index, run);
    return run;
  }

  private unlink(pairs: readonly Pair[], runs: Iterable<Run>): void {
    const gone = new Set(pairs);
    const stays =
      pairs.length === 1 ? (pair: Pair) => pair !== pairs[0] : (pair: Pair) => !gone.has(pair);
    for (const run of runs) run.pairs = run.pairs.filter(stays);
    this.sequence = this.sequence.filter(stays);
    this.changes += gone.size;
  }

  private prune(run: Run): void {
    if (run.pairs.length > 0 || !this.runOfKey.delete(run.key.index)) return;
    this.runs.splice(this.runs.indexOf(run), 1);
  }
}

/** What the model needs of a class's spec. */
export interface Shape extends Rules, Pick<MultimapSpec, "mutability" | "indexes"> {
  readonly keys: Domain;
  readonly values: Domain;
  /** Whether `group` gives a `Set`. */
  readonly givesSets?: boolean;
  /** Undefined for an inverse, which has them all. */
  readonly members?: readonly string[];
}

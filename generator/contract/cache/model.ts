// A cache as a plain list of entries, least recently used first, and a list of the loads under way.

import { admitBoth } from "../map/model.js";
import { nth } from "../samples/sampler.js";
import { refuse } from "../script/expectation.js";
import { admit, same, type Argument, type Item } from "../script/item.js";
import { AUDITED, auditedBy, type Audited } from "../script/run.js";
import { spread } from "../script/terms.js";

export interface Limits {
  readonly maxSize?: number;
  readonly maxWeight?: number;
  readonly expireAfterWrite?: number;
  readonly expireAfterAccess?: number;
  readonly refreshAfterWrite?: number;
}

type Loader = (key: Item) => Argument | Pending;

interface Options extends Limits {
  readonly weigh?: (key: Item, value: Item) => number;
  readonly load?: Loader;
  readonly onRemove?: (key: Item, value: Item, cause: string) => void;
  readonly now?: () => number;
}

interface Entry {
  readonly key: Item;
  readonly value: Item;
  readonly weight: number;
  readonly lifetime: number;
  readonly written: number;
  readonly used: number;
}

/** What a hit gives once the loader is known to give promises. */
export const A_PROMISE = "a promise";

/** A loader's promise. The cache gives `name` for it, and says what to do when it ends. */
export class Pending {
  readonly name: string;
  end: (outcome: () => Argument) => unknown = () => undefined;

  constructor(name: string) {
    this.name = name;
  }
}

interface Load {
  readonly key: Item;
  readonly started: number;
  /** In a reload, the value that stands in for it. */
  readonly old: Item | undefined;
  promise?: Pending;
}

export class CacheModel {
  stale = true;
  readonly [AUDITED]: Audited = auditedBy(this, (self) => [
    spread(self),
    self.get("size"),
    self.call("stats"),
  ]);
  private list: Entry[] = [];
  private loading: Load[] = [];
  /** Whether the option `load` has given a promise, and whether the last other loader did. */
  private readonly isAsync = { own: false, given: false };
  private time = 0;
  private readonly counts = { hits: 0, misses: 0, loads: 0, loadFailures: 0, evictions: 0 };
  private readonly options: Options;

  constructor(options: Options = {}) {
    this.options = options;
  }

  get size(): number {
    return this.list.length;
  }

  has = (key: Argument): boolean => this.find(key) !== undefined;
  peek = (key: Argument): Item | undefined => this.find(key)?.value;
  trimToSize = (): void => this.cleanUp();

  get(key: Argument, load = this.options.load): unknown {
    admit(key);
    if (load === undefined) refuse("TypeError", "load", "getIfPresent");
    const entry = this.use(key);
    const { expireAfterWrite = Infinity, refreshAfterWrite = Infinity } = this.options;
    const earlier = this.loadOf(key);
    const hangs = earlier?.promise !== undefined && this.time - earlier.started > expireAfterWrite;
    const shared = hangs ? undefined : earlier;
    if (entry === undefined) {
      if (shared) return shared.promise?.name ?? refuse("Error", "the very key");
      const loaded = this.start(key, load, undefined);
      return loaded instanceof Pending ? loaded.name : loaded;
    }
    const reloads = !shared && this.time - entry.written >= refreshAfterWrite;
    const value = reloads ? this.start(entry.key, load, entry.value) : entry.value;
    return this.isAsync[this.kindOf(load)] ? A_PROMISE : value;
  }

  getIfPresent(key: Argument): Item | undefined {
    return this.use(key)?.value;
  }

  set(given: Argument, givenValue: Argument, own: { expireAfter?: number } = {}): this {
    const [key, value] = admitBoth(given, givenValue);
    const { maxSize = Infinity, maxWeight = Infinity, weigh, expireAfterWrite } = this.options;
    const old = this.find(key);
    if (old) this.remove(old, "replaced");
    const entry: Entry = {
      key: (old ?? this.abandon(key))?.key ?? key,
      value,
      weight: weigh?.(key, value) ?? 0,
      lifetime: own.expireAfter ?? expireAfterWrite ?? Infinity,
      written: this.time,
      used: this.time,
    };
    this.list.push(entry);
    if (entry.weight > maxWeight) this.remove(entry, "size");
    const total = (): number => this.list.reduce((sum, { weight }) => sum + weight, 0);
    while (this.size > maxSize || total() > maxWeight) this.remove(nth(this.list, 0), "size");
    return this;
  }

  invalidate(key: Argument): boolean {
    const entry = this.find(key);
    if (entry) this.remove(entry, "explicit");
    this.abandon(key);
    return entry !== undefined;
  }

  invalidateAll(): void {
    this.cleanUp();
    this.loading = [];
    for (const entry of this.list) this.remove(entry, "explicit");
  }

  cleanUp(): void {
    this.stale = true;
    for (const entry of this.list) if (this.isExpired(entry)) this.remove(entry, "expired");
    this.time = this.options.now?.() ?? 0;
  }

  stats(): object {
    return { ...this.counts };
  }

  *[Symbol.iterator](): Generator<[Item, Item]> {
    for (const entry of this.list) if (!this.isExpired(entry)) yield [entry.key, entry.value];
  }

  private use(key: Argument): Entry | undefined {
    const entry = this.find(key);
    this.counts[entry ? "hits" : "misses"]++;
    if (entry) this.list = [...this.without(entry), { ...entry, used: this.time }];
    return entry;
  }

  private kindOf(load: Loader): "own" | "given" {
    return load === this.options.load ? "own" : "given";
  }

  private loadOf(key: Argument): Load | undefined {
    return this.loading.find((load) => same(load.key, key));
  }

  private abandon(key: Argument): Load | undefined {
    const load = this.loadOf(key);
    this.loading = this.loading.filter((other) => other !== load);
    return load;
  }

  private start(key: Item, loader: Loader, old: Item | undefined): Item | Pending {
    const load: Load = { key: this.abandon(key)?.key ?? key, started: this.time, old };
    this.counts.loads++;
    this.loading.push(load);
    let loaded: Argument | Pending;
    try {
      loaded = loader(load.key);
    } catch (error) {
      return this.fail(load, error);
    }
    const kind = this.kindOf(loader);
    this.isAsync[kind] = loaded instanceof Pending || (kind === "own" && this.isAsync.own);
    if (!(loaded instanceof Pending)) return this.finish(load, () => loaded);
    load.promise = loaded;
    loaded.end = (outcome) => this.finish(load, outcome);
    return loaded;
  }

  private fail(load: Load, error: unknown): Item {
    this.stale = true;
    this.counts.loadFailures++;
    if (this.loading.includes(load)) this.abandon(load.key);
    if (load.old === undefined) throw error;
    return load.old;
  }

  private finish(load: Load, outcome: () => Argument): Item {
    let value: Argument;
    try {
      value = outcome();
      admit(value);
    } catch (error) {
      return this.fail(load, error);
    }
    this.cleanUp();
    if (this.loading.includes(load)) this.set(load.key, value);
    return value;
  }

  private isExpired({ written, used, lifetime }: Entry): boolean {
    const { expireAfterAccess = Infinity, now } = this.options;
    const time = now?.() ?? 0;
    return time - written >= lifetime || time - used >= expireAfterAccess;
  }

  private find(key: Argument): Entry | undefined {
    this.cleanUp();
    return this.list.find((entry) => same(entry.key, key));
  }

  private without(entry: Entry): Entry[] {
    return this.list.filter((other) => other !== entry);
  }

  private remove(entry: Entry, cause: string): void {
    this.list = this.without(entry);
    this.abandon(entry.key);
    if (cause === "expired" || cause === "size") this.counts.evictions++;
    this.options.onRemove?.(entry.key, entry.value, cause);
  }
}

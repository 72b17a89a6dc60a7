import type { Mutability } from "../../spec/spec.js";
import { ItemMapModel, Ledger, tuplesOf } from "../frame/ledger.js";
import { merged } from "../frame/merging.js";
import { spreadOut } from "../script/choices.js";
import { checkAll, refuse, unspecified } from "../script/expectation.js";
import { admitAll, same, type Argument, type Item } from "../script/item.js";
import { spread } from "../script/iterators.js";
import { AUDITED } from "../script/run.js";
import type { Backing } from "../views/model/backing.js";
import { SetModel } from "../views/model/collection.js";

type Entry = [key: Item, value: Item];

/** Which item of an entry a direction takes for its key. */
type Direction = 0 | 1;

/** The entries, which both directions share. */
class Pairing {
  readonly ledger: Ledger;
  entries: Entry[] = [];

  constructor(mutability: Mutability) {
    this.ledger = new Ledger({ mutability }, (self) => [
      ...[self, self.call("inverse")].flatMap((side) => [spread(side), side.get("size")]),
      ...spreadOut(this.entries, 6).flatMap(([key, value]) => [
        self.call("get", key),
        self.call("inverse").call("get", value),
      ]),
    ]);
  }

  find(side: number, item: unknown): Entry | undefined {
    return this.entries.find((entry) => same(entry[side], item));
  }

  drop(doomed: Entry | undefined): void {
    this.entries = this.entries.filter((entry) => entry !== doomed);
  }

  backing(show: (entry: Entry) => unknown): Backing {
    const drop = (doomed: ReadonlySet<Entry>): void => doomed.forEach((entry) => this.drop(entry));
    return this.ledger.backing(() => this.entries, show, drop);
  }

  /** An entry keeps its place for as long as it keeps its key. */
  put(side: Direction, key: Item, value: Item, force: boolean): Item | undefined {
    const [own, holder] = [this.find(side, key), this.find(1 - side, value)];
    const old = own?.[1 - side];
    if (holder !== undefined && holder === own) return old;
    if (holder !== undefined && !force) refuse("RangeError", "already belongs");
    this.ledger.changes++;
    this.drop(holder);
    if (side === 0 && own !== undefined) {
      own[1] = value;
    } else {
      this.drop(own);
      this.entries.push(side === 0 ? [key, value] : [value, own?.[1] ?? key]);
    }
    return old;
  }
}

/** One direction. */
export class BimapModel {
  private readonly pairing: Pairing;
  private readonly side: Direction;
  private readonly map: ItemMapModel;

  constructor(pairing: Pairing, side: Direction) {
    this.pairing = pairing;
    this.side = side;
    this.map = new ItemMapModel(this.keySet(), (key) => this.get(key));
  }

  static of(entries: unknown, mutability: Mutability): BimapModel {
    const draft = new BimapModel(new Pairing("mutable"), 0);
    for (const [key, value] of tuplesOf(entries)) {
      const repeats = mutability === "immutable" && draft.has(key);
      checkAll(
        () => repeats && refuse("RangeError", "twice"),
        () => draft.put(key!, value!),
      );
    }
    return draft.copy(mutability);
  }

  get [AUDITED](): Ledger | undefined {
    return this.side === 0 ? this.pairing.ledger : undefined;
  }

  get size(): number {
    return this.pairing.entries.length;
  }

  isEmpty = (): boolean => this.size === 0;
  has = (key: unknown): boolean => this.get(key) !== undefined;
  containsValue = (value: unknown): boolean => this.values().has(value);
  delete = (key: unknown): boolean => this.keySet().delete(key);
  clear = (): void => this.keySet().clear();
  trimToSize = (): void => this.pairing.ledger.open();
  inverse = (): BimapModel => new BimapModel(this.pairing, this.side === 0 ? 1 : 0);
  clone = (): BimapModel => this.copy("mutable");
  hashCode = (): unknown => this.map.hashCode();
  toJSON = (): unknown => this.map.toJSON();
  toString = (): unknown => this.map.toString();
  equals = (other: unknown): boolean => other instanceof BimapModel && this.map.equals(other.map);
  forcePut = (key: Argument, value: Argument): unknown => this.put(key, value, true);

  keys = (): Iterable<unknown> => this.keySet()[Symbol.iterator]();
  entries = (): Iterable<unknown> => this[Symbol.iterator]();

  merge(key: Argument, value: Argument, combine: unknown): Item | undefined {
    this.put(key, merged(this.get(key), [key, value], combine));
    return this.get(key);
  }

  get(key: unknown): Item | undefined {
    return this.pairing.find(this.side, key)?.[1 - this.side];
  }

  put(key: Argument, value: Argument, force = false): unknown {
    checkAll(
      () => this.pairing.ledger.open(),
      () => admitAll(key, value),
    );
    return this.pairing.put(this.side, key as Item, value as Item, force);
  }

  /** Either of two faults may be the one that is reported, and a key that comes twice has no promised place. */
  putAll(entries: unknown): void {
    this.pairing.ledger.open();
    const given = Array.from(entries as Iterable<unknown>);
    const batch = given.filter(Array.isArray) as Entry[];
    if (batch.some(([key], i) => batch.slice(0, i).some(([other]) => same(key, other))))
      unspecified();
    const copy = this.copy("mutable");
    const trial = this.side === 0 ? copy : copy.inverse();
    checkAll(() => tuplesOf(given), ...batch.map((entry) => () => trial.put(...entry)));
    for (const entry of batch) this.put(...entry);
  }

  removeIf(test: (...entry: unknown[]) => boolean): boolean {
    return this.entrySet().removeIf((entry) => test(...(entry as Entry)));
  }

  forEach(visit: (value: unknown, key: unknown, self: this) => void): void {
    this.map.forEach((value, key) => visit(value, key, this));
  }

  keySet(): SetModel {
    return new SetModel(this.pairing.backing((entry) => entry[this.side]));
  }

  values(): SetModel {
    return new SetModel(this.pairing.backing((entry) => entry[1 - this.side]));
  }

  entrySet(): SetModel {
    return new SetModel(this.pairing.backing((entry) => [entry[this.side], entry[1 - this.side]]));
  }

  [Symbol.iterator](): Iterable<unknown> {
    return this.entrySet()[Symbol.iterator]();
  }

  /** In the forward direction. */
  copy(mutability: Mutability): BimapModel {
    const pairing = new Pairing(mutability);
    pairing.entries = this.pairing.entries.map((entry) => [...entry]);
    return new BimapModel(pairing, 0);
  }
}

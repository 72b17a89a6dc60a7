// x

/** Up to this many strings, a `Map` stays in the cache. */
export const MOST_MAPPED = 8192;

/** From this mean length on, hashing a string anew costs more than a `Map` does. */
export const LONG_TEXT = 16;

/** Half of what a `Map` can hold: with deleted entries in it, it may refuse from there on. */
export const MOST_IN_MAP = 8_388_608;

/** A `Map` from keys to ids that goes on in another one before the engine's limit. */
export class IdMap<T> {
  map = new Map<T, number>();
  overflow: IdMap<T> | undefined = undefined;

  /** As for a column, this keeps Vue from putting proxies around the keys. */
  get [Symbol.toStringTag](): string {
    return "IdMap";
  }

  get(key: T): number {
    return this.map.get(key) ?? this.overflow?.get(key) ?? -1;
  }

  add(key: T, id: number): void {
    if (this.map.size < MOST_IN_MAP) this.map.set(key, id);
    else (this.overflow ??= new IdMap()).add(key, id);
  }

  delete(key: T): void {
    if (!this.map.delete(key)) this.overflow?.delete(key);
  }

  renumber(newIds: Int32Array): void {
    for (const [key, id] of this.map) this.map.set(key, newIds[id]!);
    this.overflow?.renumber(newIds);
  }

  copy(): IdMap<T> {
    const copy = new IdMap<T>();
    copy.map = new Map(this.map);
    copy.overflow = this.overflow?.copy();
    return copy;
  }
}

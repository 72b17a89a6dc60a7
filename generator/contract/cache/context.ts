import type { CacheSpec } from "../../spec/sibling-spec.js";
import { ClassContext, type Read } from "../context.js";
import type { Domain } from "../script/item.js";
import type { Target } from "../target.js";
import { CacheModel } from "./model.js";

export interface Domains {
  readonly keys: Domain;
  readonly values: Domain;
}

export class Context extends ClassContext<CacheSpec> implements Domains {
  readonly keys: Domain;
  readonly values: Domain;

  constructor(spec: CacheSpec, target: Target, keys: Domain, values: Domain) {
    super(spec, target, { model: CacheModel, fillers: {} });
    this.keys = keys;
    this.values = values;
  }

  /** The others count as a use of their key, and so are made by the cases alone. */
  protected override reads(): Read[] {
    return [(self) => self.get("size"), (self) => self.call("stats")];
  }
}

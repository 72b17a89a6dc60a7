import { identityTraits } from "./identity-traits.js";
import type { Traits } from "./traits.js";

/** The traits of items that only their index compares. */
export type KeyTraits<T> = Omit<Traits<T>, "equals">;

/** For a set that finds its own items and adds none, and so never checks, copies or compares one. */
export function setTraits<T>(own: Pick<Traits<T>, "accepts" | "codec">): Traits<T> {
  return { ...identityTraits<T>(), ...own };
}

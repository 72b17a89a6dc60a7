import type { Role } from "../role.js";
import { SELF } from "../source-file.js";

/** A member that makes a new set of this one and `other`. */
interface Combination {
  readonly member: string;
  readonly about: string;
  /** The type of `other`'s elements. If the result may hold them, the set's type must be able to. */
  readonly Other: string;
  readonly elements: string;
}

/** What `kinds/set/algebra` knows. */
export interface Algebra {
  readonly combinations: readonly Combination[];
  /** `other`, as a set-like whose `has` compares as this set does. */
  readonly alike: string;
  /** What `other` may be besides: a set of this class, which a list of members may leave no set-like. */
  readonly orOwn: string;
  /** Whether the type can hold `element`, unless it holds anything. */
  readonly accepts: string;
}

/** Whether a native `Set` tells items apart as the type does. It does not round them. */
function comparesNatively({ intrinsics, byComparator }: Role): boolean {
  const rounds = intrinsics.columns.some(({ storage }) => storage.startsWith("Float32"));
  return !byComparator && !intrinsics.copied && !intrinsics.spelled && !rounds;
}

export function algebraOf(element: Role, isListed: boolean): Algebra {
  const [own, given] = ["this.asSetLike()", "this.checked(other)"];
  const alike = comparesNatively(element) ? given : "this.alike(other)";
  const onlyOwn = `without(${own}, ${alike})`;
  const combinations = [
    {
      member: "union",
      about: "the elements of this one, and then those of `other`",
      Other: element.type,
      elements: `chained(keysIn(${own}), keysIn(${given}))`,
    },
    {
      member: "intersection",
      about: "the elements that `other` has too",
      Other: "unknown",
      elements: `inBoth(${own}, ${alike})`,
    },
    {
      member: "difference",
      about: "the elements that `other` lacks",
      Other: "unknown",
      elements: onlyOwn,
    },
    {
      member: "symmetricDifference",
      about: "the elements that either this one or `other` has, but not both",
      Other: element.type,
      elements: `chained(${onlyOwn}, without(${given}, ${own}))`,
    },
  ];
  return {
    combinations,
    alike,
    orOwn: isListed ? ` | ${SELF}${element.generics}` : "",
    accepts: element.andAccepted("element").slice(" && ".length),
  };
}

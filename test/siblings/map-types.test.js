// The types that users see, under the oldest TypeScript and the newest, with an old lib and a new.
import { spawnSync } from "node:child_process";
import { beforeAll, expect, test } from "vitest";
import { Project, tool } from "../cli/project.js";
import { generateProject } from "../support/project.js";

const scores = { kind: "map", key: "string", value: "int32" };
const specs = {
  Generic: { kind: "map", key: "K", value: "V", api: "core" },
  Lru: { ...scores, ordering: "access", maxSize: 9 },
  Sorted: { ...scores, ordering: "sorted" },
  Frozen: { ...scores, mutability: "immutable" },
  Points: { kind: "set", element: "[int32, int32]", api: "core" },
  Things: { kind: "set", element: "K" },
  Names: { kind: "set", element: "string", ordering: "sorted", mutability: "immutable" },
  Cache: { ...scores, kind: "cache" },
  AnyCache: { kind: "cache", key: "K", value: "V" },
  Classes: { kind: "class-map", value: "V" },
};

const uses = `
import { AnyCache, Cache, Classes, Frozen, Generic, Lru, Names, Points, Sorted, Things } from "./generated/index.js";

type Same<A, B> = [A, B] extends [B, A] ? true : false;
declare function typeOf<A>(item: A): { is<B>(...same: Same<A, B> extends true ? [] : [never]): void };

export const maps: Map<string, number>[] = [new Generic<string, number>(), new Lru(), new Sorted()];
export const frozen: ReadonlyMap<string, number> = Frozen.empty();
// @ts-expect-error It has no mutators.
export const thawed: Map<string, number> = Frozen.empty();
typeOf([...new Lru().keys()]).is<string[]>();
typeOf(new Generic([["a", 1]]).get("a")).is<number | undefined>();

export const sets: [Set<readonly [number, number]>, Set<Date>] = [new Points(), new Things<Date>()];
export const names: ReadonlySet<string> = Names.empty();
// @ts-expect-error It has no mutators.
export const openNames: Set<string> = Names.empty();
typeOf(new Points().union(new Points()).difference(new Map<string, Date>())).is<Points>();
// @ts-expect-error It cannot hold strings.
new Points().union(names);

typeOf(new Cache({ load: (key) => key.length }).get("a")).is<number>();
typeOf(new Cache({ load: () => 1 }).get("a")).is<number>();
typeOf(new Cache({ load: async (key) => key.length }).get("a")).is<Promise<number>>();
typeOf(new AnyCache({ load: (key: string) => [key] }).get("a")).is<string[]>();
typeOf(new AnyCache({ load: async (key: string) => [key] }).get("a")).is<Promise<string[]>>();
typeOf(new AnyCache<string, Date>().get("a")).is<Date | Promise<Date>>();
typeOf(new Cache({ expireAfter: (key, value) => key.length * value }).getAsync("a", () => 1)).is<Promise<number>>();
export const either: Cache = new Cache({ load: async () => 1 });
// @ts-expect-error A string is no value.
new Cache({ load: (key) => key });

abstract class Shape { abstract area: number; }
class Square extends Shape { area = 1; side = 1; }
const shapes = new Classes<Shape>();
typeOf(shapes.getInstance(Square)).is<Square | undefined>();
typeOf(shapes.putInstance(Shape, new Square())).is<Shape | undefined>();
// @ts-expect-error Not every shape is a square.
shapes.putInstance(Square, { area: 1 });
// @ts-expect-error A date is no shape.
shapes.getInstance(Date);
`;

let project;
let oldTypeScript;

beforeAll(async () => {
  oldTypeScript = new Project({ "package.json": {} });
  await oldTypeScript.npmInstall("typescript@5.0.4");
  project = await generateProject(specs, { "uses.ts": uses });
  return project.remove;
});

test.for(["es2022", "esnext"])("the types hold with lib %s", (lib) => {
  expect(project.typeErrors(lib)).toBe("");
  const old = [tool("tsc", oldTypeScript.dir), "-p", project.folder, "--skipLibCheck"];
  const { status, stdout } = spawnSync(process.execPath, old, { encoding: "utf8" });
  expect([stdout, status]).toEqual(["", 0]);
});

// A wrong key or value does not compile.
import { Generic, Grid, Words } from "./generated/index.js";

const grid = new Grid();
grid.put({ x: 1, y: 2 }, "red");
grid.put({ x: 1, y: 2 }, "blue"); // TS2345
grid.put({ x: 1, y: "2" }, "red"); // TS2322
grid.count("1,2"); // TS2345
grid.get([1, 2]); // TS2739
grid.keySet().has(1); // TS2345
grid.get({ x: 1, y: 2 }).add("blue"); // TS2345
for (const [key] of grid) key.x = 0; // TS2540

const words = new Words();
words.putAll("k", ["abc"]);
words.putAll("k", "abc"); // TS2345
words.replaceValues("k", "abc"); // TS2345
words.get("k").addAll("abc"); // TS2345

const pair = ["k", "v"] as const;
words.putAll([pair]);
words.entries().has(pair);
words.entries().delete(pair);

const generic = new Generic<symbol, Date>();
generic.put(Symbol(), new Date());
generic.put("a", new Date()); // TS2345
export const first: Date = generic.firstValue(Symbol()); // TS2322

// The blocks of IPv4 addresses that each country was given. The data is the Number Resource
// Organization's (https://www.nro.net), under CC BY 4.0, as packaged by sapics in
// @ip-location-db/asn-country.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** The first `count` blocks, in order. Each includes its last address. */
export function readBlocks(count) {
  const file = createRequire(import.meta.url).resolve(
    "@ip-location-db/asn-country/asn-country-ipv4-num.csv",
  );
  const codes = new Map();
  const lines = readFileSync(file, "latin1")
    .trim()
    .split("\n", Math.min(count, 2 ** 30));
  return lines.map((line) => {
    const [first, last, code] = line.split(",");
    if (!codes.has(code)) codes.set(code, code);
    return { first: Number(first), last: Number(last), country: codes.get(code) };
  });
}

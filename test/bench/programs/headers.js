// A new collection of about ten headers for each request, which is read five times.
import { listOf, seeded } from "../data/random.js";
import { flat } from "../data/text.js";
import { inEachForm } from "./by-hand.js";

const NAMES = [
  "Host",
  "User-Agent",
  "Accept",
  "Accept-Encoding",
  "Accept-Language",
  "Cookie",
  "Cookie",
  "Referer",
  "X-Forwarded-For",
  "X-Forwarded-For",
  "Content-Type",
  "Authorization",
];
const ASKED = ["host", "cookie", "content-type", "if-none-match", "x-forwarded-for"];

/** Each request is its names and values in turn, as Node's `rawHeaders` is. */
function draw(size) {
  const below = seeded(1);
  return listOf(size(30_000), (i) =>
    NAMES.filter(() => below(6) > 0).flatMap((name) => [flat(name), `v${i % 97}`]),
  );
}

const serving = (Headers, add, first) => (requests) => {
  let sum = 0;
  for (const raw of requests) {
    const headers = new Headers();
    for (let i = 0; i < raw.length; i += 2) add(headers, raw[i], raw[i + 1]);
    for (const name of ASKED) sum += first(headers, name)?.length ?? 0;
  }
  return sum;
};

export default {
  title: "ten headers for each request",
  spec: { key: "caseless", value: "string" },
  members: ["put", "firstValue"],
  targets: [1.5, 2],
  draw,
  plain: (Headers) =>
    serving(
      Headers,
      (headers, name, value) => headers.put(name, value),
      (headers, name) => headers.firstValue(name),
    ),
  peers: inEachForm("Map", (push) =>
    serving(
      Map,
      (headers, name, value) => push(headers, name.toLowerCase(), value),
      (headers, name) => headers.get(name.toLowerCase())?.[0],
    ),
  ),
};

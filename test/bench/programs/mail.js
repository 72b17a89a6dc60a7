// Messages wait for users with scattered ids, who now and then fetch all of theirs.
import { fractions, integers, scramble, seeded } from "../data/random.js";
import { inEachForm, NONE } from "./by-hand.js";

function draw(size) {
  const below = seeded(1);
  const fraction = fractions(below);
  const count = size(600_000);
  return {
    users: integers(count, () => scramble(Math.floor(fraction() ** 2 * size(20_000))) >> 2),
    fetches: integers(count, () => +(below(8) === 0)),
  };
}

const delivering =
  (Boxes, send, fetch) =>
  ({ users, fetches }) => {
    const boxes = new Boxes();
    let sum = 0;
    for (let id = 0; id < users.length; id++) {
      if (fetches[id] === 0) send(boxes, users[id], id);
      else for (const message of fetch(boxes, users[id])) sum = (Math.imul(sum, 31) + message) | 0;
    }
    return sum;
  };

function take(boxes, user) {
  const messages = boxes.get(user);
  if (messages === undefined) return NONE;
  boxes.delete(user);
  return messages;
}

export default {
  title: "20,000 mailboxes, each taken whole",
  spec: { key: "int32", value: "int32", ordering: "none" },
  members: ["put", "removeAll"],
  targets: [1, 1],
  draw,
  plain: (Boxes) =>
    delivering(
      Boxes,
      (boxes, user, id) => boxes.put(user, id),
      (boxes, user) => boxes.removeAll(user),
    ),
  peers: inEachForm("Map", (push) => delivering(Map, push, take)),
};

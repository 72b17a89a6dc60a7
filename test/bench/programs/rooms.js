// Sockets join rooms, hear what is said there, and leave them all.
import { listOf, scramble, seeded } from "../data/random.js";
import { flat } from "../data/text.js";

const [JOIN, SAY, CLOSE] = [0, 1, 2];
const ACTS = [JOIN, JOIN, JOIN, JOIN, JOIN, SAY, SAY, SAY, SAY, CLOSE];

function draw(size) {
  const below = seeded(1);
  const pick = (items) => items[below(items.length)];
  const rooms = listOf(size(2000), (i) => flat(`room:${(scramble(i) >>> 0).toString(36)}:${i}`));
  const sockets = listOf(size(10_000), (id) => ({ id }));
  return listOf(size(150_000), () => ({
    act: pick(ACTS),
    room: pick(rooms),
    socket: pick(sockets),
  }));
}

const plain = (Rooms) => (events) => {
  const members = new Rooms();
  let sum = 0;
  for (const { act, room, socket } of events) {
    if (act === JOIN) members.put(room, socket);
    else if (act === SAY) for (const hearer of members.get(room)) sum = (sum + hearer.id) | 0;
    else members.removeBySocket(socket);
  }
  return sum;
};

function add(map, key, value) {
  const values = map.get(key);
  if (values === undefined) map.set(key, new Set().add(value));
  else values.add(value);
}

const twoMaps = () => (events) => {
  const [members, joined] = [new Map(), new Map()];
  let sum = 0;
  for (const { act, room, socket } of events) {
    if (act === JOIN) {
      add(members, room, socket);
      add(joined, socket, room);
    } else if (act === SAY) {
      const hearers = members.get(room);
      if (hearers !== undefined) for (const hearer of hearers) sum = (sum + hearer.id) | 0;
    } else if (joined.has(socket)) {
      for (const left of joined.get(socket)) {
        const rest = members.get(left);
        if (rest.delete(socket) && rest.size === 0) members.delete(left);
      }
      joined.delete(socket);
    }
  }
  return sum;
};

export default {
  title: "sockets join rooms, hear broadcasts, and leave",
  spec: { key: "string", value: "V", collection: "set", indexes: { socket: ["value"] } },
  members: ["put", "get", "removeBySocket"],
  targets: [1, 1.2],
  draw,
  plain,
  peers: { "two Maps": twoMaps },
};

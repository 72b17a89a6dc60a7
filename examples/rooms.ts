// Sockets in rooms. A chat server for this machine, which reads one command a line.
import { createServer, type AddressInfo, type Socket } from "node:net";
import { createInterface } from "node:readline";
import { Rooms } from "../generated/rooms.js";

const HELP = "Commands: join ROOM, leave ROOM, say ROOM TEXT, close ROOM, rooms";

// From each room to its sockets' ids. The spec's `socket` index answers the other way round.
const rooms = new Rooms();
const sockets = new Map<number, Socket>();
let lastId = 0;

function send(id: number, line: string): void {
  sockets.get(id)?.write(`${line}\n`);
}

function announce(room: string, news: string): void {
  rooms.forEachValue(room, (id) => send(id, `[${room}] ${news}`));
}

function roomsOf(id: number): string[] {
  return rooms.keysBySocket(id).sort();
}

function leave(room: string, id: number): void {
  announce(room, `#${id} left`);
  rooms.remove(room, id); // A room goes with its last socket.
}

function disconnect(id: number): void {
  sockets.get(id)?.end();
  sockets.delete(id);
  for (const room of roomsOf(id)) leave(room, id);
}

/** Each socket leaves the very set that is being walked. The spec's `iteration: live` allows that. */
function close(room: string, by: number): void {
  rooms.forEachValue(room, (id) => {
    send(id, `[${room}] #${by} closed the room. Goodbye`);
    disconnect(id);
  });
}

function obey(id: number, line: string): void {
  if (!sockets.has(id)) return; // A line can still arrive after a disconnection.
  const [command = "", room, ...words] = line.trim().split(/\s+/);
  if (command === "rooms") return send(id, `You are in: ${roomsOf(id).join(", ") || "no room"}`);
  if (room === undefined || !["join", "leave", "say", "close"].includes(command))
    return send(id, HELP);

  if (command === "join") {
    if (!rooms.put(room, id)) return send(id, `You are already in ${room}`);
    return announce(room, `#${id} joined, which makes ${rooms.count(room)}`);
  }
  if (!rooms.containsEntry(room, id)) return send(id, `You are not in ${room}`);
  if (command === "leave") return leave(room, id);
  if (command === "close") return close(room, id);
  announce(room, `#${id}: ${words.join(" ")}`);
}

const server = createServer({ noDelay: true }, (socket) => {
  const id = ++lastId;
  sockets.set(id, socket);
  send(id, `You are #${id}. ${HELP}`);
  createInterface({ input: socket })
    .on("line", (line) => obey(id, line))
    .on("error", () => socket.destroy());
  socket.on("error", () => socket.destroy());
  socket.on("close", () => disconnect(id));
});

server.listen(Number(process.argv[2] ?? 0), "127.0.0.1", () => {
  console.log(`Join with: nc 127.0.0.1 ${(server.address() as AddressInfo).port}`);
});

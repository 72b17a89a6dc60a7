doc: The sockets in each room, and the rooms of each socket.
key: string
value: int32
collection: set
iteration: live
indexes: { socket: [value] }

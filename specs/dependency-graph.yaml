doc: The edges of a graph that is built once and then shared.
key: int32
value: int32
collection: set
mutability: immutable

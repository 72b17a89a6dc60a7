doc: Guava's ImmutableListMultimap. Keys and values keep their order of insertion.
key: K
value: V
collection: list
ordering: insertion
mutability: immutable

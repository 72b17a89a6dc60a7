doc: Guava's ImmutableSetMultimap. Keys and distinct values keep their order of insertion.
key: K
value: V
collection: linked-set
ordering: insertion
mutability: immutable

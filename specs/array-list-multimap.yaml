doc: Guava's ArrayListMultimap. Each key has a list of values.
key: K
value: V
collection: list
ordering: none

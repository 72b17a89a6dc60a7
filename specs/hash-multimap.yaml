doc: Guava's HashMultimap. Each key has a set of values.
key: K
value: V
collection: set
ordering: none

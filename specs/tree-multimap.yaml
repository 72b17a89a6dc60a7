doc: Guava's TreeMultimap. Keys and values are sorted by the given comparators.
key: K
value: V
collection: sorted-set
ordering: sorted
keyOrder: comparator
valueOrder: comparator

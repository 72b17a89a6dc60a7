doc: Guava's LinkedListMultimap. All pairs keep their order of insertion.
key: K
value: V
collection: list
ordering: entries

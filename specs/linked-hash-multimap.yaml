doc: Guava's LinkedHashMultimap. Distinct pairs keep their order of insertion.
key: K
value: V
collection: linked-set
ordering: entries

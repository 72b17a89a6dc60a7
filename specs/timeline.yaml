doc: Event ids in order of time.
key: number
value: int32
collection: sorted-set
ordering: sorted
api: core

doc: An inverted index, from each word to the places where it occurs.
key: string
value: int32
mutability: immutable

doc: The words that have the same letters.
key: string
value: int32
members: [put, span]

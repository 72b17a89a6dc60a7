doc: Strings by string.
key: string
value: string

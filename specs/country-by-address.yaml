doc: The country that each block of IPv4 addresses was given to.
kind: range-map
key: uint32
value: string

key: int32
value: int32
members: [put, valuesOf]

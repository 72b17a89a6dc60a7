doc: The weight of each grid cell that has one.
kind: map
key: { x: int32, y: int32 }
value: number

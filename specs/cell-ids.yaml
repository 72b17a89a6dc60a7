doc: Ids, by the grid cell that they stand in.
key: { x: int32, y: int32 }
value: int32

doc: Anything, by the grid cell that it stands in.
key: { x: int32, y: int32 }
value: V

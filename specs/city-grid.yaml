doc: The cities in each cell of a grid of longitude and latitude.
key: { x: int32, y: int32 }
value: int32
members: [put, copyValuesWithin]

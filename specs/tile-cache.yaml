doc: Map tiles by their place and zoom level.
kind: cache
key: { zoom: uint8, x: uint32, y: uint32 }
value: V

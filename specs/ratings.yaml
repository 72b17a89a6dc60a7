doc: The stars that each viewer, by id, gave each film.
kind: table
row: int32
column: string
value: uint8

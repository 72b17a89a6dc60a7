doc: Numbers the distinct positions of a mesh's vertices.
kind: interner
element: { x: number, y: number, z: number }
members: [withCapacity, intern, size]

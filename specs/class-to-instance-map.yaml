doc: Guava's MutableClassToInstanceMap.
kind: class-map
value: V

doc: The port of each service, and the service on each port.
kind: bimap
key: string
value: uint16

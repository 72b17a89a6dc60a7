doc: The addresses that a crawler has probably been to.
kind: bloom-filter
element: string

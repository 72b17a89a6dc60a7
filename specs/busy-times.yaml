doc: The times at which something is booked.
kind: range-set
element: Date

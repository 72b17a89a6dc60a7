doc: How often each word occurs.
kind: multiset
element: string

doc: HTTP header fields, in order and as they were spelled.
key: caseless
value: string
ordering: entries

doc: Facts, from a subject and a predicate to each object.
key: { subject: string, predicate: string }
value: string
collection: set
ordering: none
indexes:
  subject: [subject]
  predicate: [predicate]
  object: [value]
  subjectAndObject: [subject, value]
  predicateAndObject: [predicate, value]
members:
  - put
  - size
  - count
  - containsEntry
  - forEach
  - forEachValue
  - countBySubject
  - forEachBySubject
  - countByPredicate
  - forEachByPredicate
  - countByObject
  - forEachByObject
  - countBySubjectAndObject
  - forEachBySubjectAndObject
  - countByPredicateAndObject
  - forEachByPredicateAndObject

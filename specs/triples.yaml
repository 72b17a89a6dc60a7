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
  - groups
  - valuesOf
  - countBySubject
  - iterateBySubject
  - countByPredicate
  - iterateByPredicate
  - countByObject
  - iterateByObject
  - countBySubjectAndObject
  - iterateBySubjectAndObject
  - countByPredicateAndObject
  - iterateByPredicateAndObject

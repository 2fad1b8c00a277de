// An ontology in functional syntax, of any size: a binary tree of classes, each with a label and a part.

export const FUNCTIONAL_START = 'Prefix(:=<http://example.org/generated#>)\nOntology(\n';

/** @param {number} n */
export const functionalClass = (n) =>
  `Declaration(Class(:C${n}))\nAnnotationAssertion(rdfs:label :C${n} "generated class number ${n}")\n` +
  `SubClassOf(:C${n} :C${n >> 1})\nSubClassOf(:C${n} ObjectSomeValuesFrom(:partOf :C${n >> 2}))\n`;

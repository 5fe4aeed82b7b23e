import { readFileSync } from 'node:fs';
import { DataFactory, Parser, Store } from 'n3';
import SHACLValidator from 'rdf-validate-shacl';

const DOCUMENTS_AT_ONCE = 50;

/** The document's statements, with its own number on each node, so that no other document adds to what it says. */
function apart(turtle, index) {
  const own = (term) =>
    DataFactory[term.termType === 'BlankNode' ? 'blankNode' : 'namedNode'](`${term.value}#${index}`);
  return new Parser({ format: 'text/turtle' }).parse(turtle).map(({ subject, predicate, object }) => {
    const isConstant = object.termType === 'Literal' || predicate.value.endsWith('rdf-syntax-ns#type');
    return DataFactory.quad(own(subject), predicate, isConstant ? object : own(object));
  });
}

const documentOf = ({ value }) => Number(value.slice(value.lastIndexOf('#') + 1));

/** Judges Turtle documents by a file of SHACL shapes. Many share one call, since a call costs more than a record. */
export function shaclJudge(file) {
  const shapes = new Parser().parse(readFileSync(file, 'utf8'));
  const store = new Store(shapes.filter(({ predicate }) => !predicate.value.endsWith('owl#imports')));
  return async (documents) => {
    const problems = documents.map(() => undefined);
    for (let start = 0; start < documents.length; start += DOCUMENTS_AT_ONCE) {
      const data = new Store();
      for (const [offset, text] of documents.slice(start, start + DOCUMENTS_AT_ONCE).entries()) {
        try {
          data.addQuads(apart(text, start + offset));
        } catch (error) {
          problems[start + offset] = error.message;
        }
      }
      const { results } = await new SHACLValidator(store).validate(data);
      for (const { severity, focusNode, path, message, sourceConstraintComponent } of results) {
        if (severity.value.endsWith('#Violation'))
          problems[documentOf(focusNode)] ??= `${path?.value}: ${message[0]?.value ?? sourceConstraintComponent.value}`;
      }
    }
    return problems;
  };
}

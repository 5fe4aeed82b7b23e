import type { HubRecord } from '../hub/node.js';
import { once } from '../memo.js';
import { type Shape, ShapeGraph } from '../shapes/shape.js';
import { readTurtleAssets } from '../shapes/turtle-assets.js';
import { type Test, compileShape } from './conformance.js';

export const NAMESPACE = 'urn:crosslift:completeness:';
export const STANDARDS = ['mqa', 'google'] as const;
export type Standard = (typeof STANDARDS)[number];

export interface Criterion {
  /** Such as `mqa/keywords`. */
  readonly name: string;
  readonly standard: Standard;
  readonly dimension: Shape;
  readonly label: string;
  readonly points: number;
  readonly advice: string;
  /** The hub properties that would meet it, the likeliest first. */
  readonly fields: readonly string[];
  readonly isMetBy: Test;
}

export const criterionShapes = once(
  () => new ShapeGraph(readTurtleAssets(STANDARDS.map((standard) => `shapes/completeness/${standard}.ttl`))),
);

export const criteria = once((): Criterion[] =>
  criterionShapes()
    .having('dqv:inDimension')
    .map((shape) => {
      const name = shape.term.value.slice(NAMESPACE.length);
      return {
        name,
        standard: name.replace(/\/.*/, '') as Standard,
        dimension: shape.linked('dqv:inDimension')[0] as Shape,
        label: shape.own('skos:prefLabel') ?? name,
        points: Number(shape.own('cl:points')),
        advice: shape.own('sh:message') ?? '',
        fields: shape.terms('cl:field').map(({ value }) => value),
        isMetBy: compileShape(criterionShapes(), shape),
      };
    }),
);

export const standardLabel = (standard: Standard): string =>
  criterionShapes().shape(`${NAMESPACE}${standard}/standard`).own('skos:prefLabel') ?? standard;

/** For each criterion in order, the share of the records that meet it: 0 or 1 for a single one. */
export type Marks = readonly number[];

export const marksOf = ({ dataset }: HubRecord): Marks => criteria().map(({ isMetBy }) => Number(isMetBy(dataset)));

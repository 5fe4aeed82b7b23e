import { UsageError } from '../../errors.js';
import type { Box } from '../../values/geometry.js';
import { FOR_EVER, dayNumber } from './entry.js';
import { FIELDS } from './fields.js';

export const ORDERS = ['relevance', 'newest', 'title'] as const;
export type Order = (typeof ORDERS)[number];

const LARGEST_PAGE = 200;
const MOST_FILTERS = 30;

export interface Filter {
  readonly field: string;
  readonly value: string;
}

export interface SearchRequest {
  readonly text: string;
  readonly filters: readonly Filter[];
  readonly period: readonly [first: number, last: number] | undefined;
  readonly box: Box | undefined;
  readonly order: Order;
  readonly page: number;
  readonly size: number;
}

export function wholeNumber(parameters: URLSearchParams, name: string, fallback: number, most = 1e9): number {
  const text = parameters.get(name) || String(fallback);
  if (!/^[1-9]\d*$/.test(text) || Number(text) > most)
    throw new UsageError(`${name} is a whole number from 1 to ${most}, and "${text}" is not.`);
  return Number(text);
}

function periodOf(parameters: URLSearchParams): SearchRequest['period'] {
  const [first, last] = (['start', 'end'] as const).map((name) => {
    const text = parameters.get(name)?.trim();
    const day = text ? dayNumber(text, name === 'start' ? 'first' : 'last') : undefined;
    if (text && day === undefined) throw new UsageError(`"${text}" is not a date such as 2020, 2020-06 or 2020-06-30.`);
    return day;
  });
  if ((first ?? -FOR_EVER) > (last ?? FOR_EVER)) throw new UsageError('the period ends before it starts.');
  return first === undefined && last === undefined ? undefined : [first ?? -FOR_EVER, last ?? FOR_EVER];
}

function boxOf(text: string | undefined): Box | undefined {
  if (!text) return undefined;
  const edges = text.split(/\s*,\s*|\s+/).map((edge) => (edge === '' ? NaN : Number(edge)));
  const [west, south, east, north] = edges as [number, number, number, number];
  if (
    edges.length === 4 &&
    Math.abs(west) <= 180 &&
    Math.abs(east) <= 180 &&
    -90 <= south &&
    south <= north &&
    north <= 90
  )
    return { west, south, east, north };
  throw new UsageError(`"${text}" is not a box in degrees as west,south,east,north, such as -10,50,2,61.`);
}

/** Without what a form sends for its empty fields, and with its chosen field as a parameter like any other. */
export function tidyParameters(given: URLSearchParams): URLSearchParams {
  const chosen: [string, string] = [given.get('field') ?? '', given.get('value') ?? ''];
  const pairs = [...given, chosen].filter(
    ([name, value]) => !['', 'field', 'value'].includes(name) && value.trim() !== '',
  );
  return new URLSearchParams(pairs);
}

export function searchRequest(parameters: URLSearchParams): SearchRequest {
  const text = parameters.get('q')?.trim() ?? '';
  const order = (parameters.get('sort') ?? (text ? 'relevance' : 'newest')) as Order;
  if (!ORDERS.includes(order)) throw new UsageError(`sort is one of ${ORDERS.join(', ')}, and "${order}" is not.`);
  const filters = FIELDS.flatMap(({ name }) => parameters.getAll(name).map((value) => ({ field: name, value })));
  if (filters.length > MOST_FILTERS) throw new UsageError(`a search takes up to ${MOST_FILTERS} filters.`);
  return {
    text,
    filters,
    period: periodOf(parameters),
    box: boxOf(parameters.get('bbox')?.trim()),
    order,
    page: wholeNumber(parameters, 'page', 1),
    size: wholeNumber(parameters, 'size', 20, LARGEST_PAGE),
  };
}

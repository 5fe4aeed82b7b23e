import { CrossliftError, UsageError, causeOf } from '../errors.js';
import { noteFault } from './watch.js';

export interface Failure {
  readonly input: string;
  readonly from: string | null;
  readonly id: string | null;
  readonly error: string;
}

export function isFailure(item: object): item is Failure {
  return 'error' in item && item.error !== undefined;
}

/** Turns an error in one record into that record's failure. A wrong request stops everything. */
export function failureOf(
  error: unknown,
  { input, from = null, id = null }: Partial<Failure> & { input: string },
): Failure {
  if (error instanceof UsageError) throw error;
  noteFault(error);
  return {
    input,
    from,
    id,
    error: error instanceof CrossliftError ? error.message : `unexpected fault: ${causeOf(error)}`,
  };
}

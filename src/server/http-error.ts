import { CrossliftError, UsageError } from '../errors.js';

/** A refusal with a status of its own. A `UsageError` is a 400. */
export class HttpError extends CrossliftError {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export const httpStatusOf = (error: unknown): number =>
  error instanceof HttpError ? error.status : error instanceof UsageError ? 400 : 500;

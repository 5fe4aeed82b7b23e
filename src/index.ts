export { CrossliftError, UsageError } from './errors.js';
export { type FormatInfo, formats } from './formats/list.js';
export { type ConvertOptions, type ConvertedRecord, convert } from './pipeline/convert.js';
export type { Input } from './pipeline/inputs.js';
export type { Finding, Note, NoteKind, RecordReport, Severity, Status, ValidationReport } from './report.js';

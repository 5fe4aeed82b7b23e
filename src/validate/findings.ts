import type { HubRecord } from '../hub/node.js';
import type { Finding, Severity } from '../report.js';
import { hubFindings } from './hub-rules.js';
import type { Locator } from './locator.js';

const SEVERITY_ORDER: readonly Severity[] = ['violation', 'warning', 'info'];

const sentence = (message: string): string => `${message.charAt(0).toUpperCase()}${message.slice(1)}.`;

/** The findings that every record gets, with any others: the gravest first, and each once. */
export function allFindings(hub: HubRecord, locator: Locator, others: readonly Finding[] = []): Finding[] {
  const fromLifting = hub.notes.flatMap(({ kind, severity, path, value, message }): Finding[] => {
    const advice =
      kind === 'unmapped' && value !== null ? ' It is left out until it is corrected.' : ' Correct it in the source.';
    return severity ? [{ severity, path, value, message: sentence(message) + advice }] : [];
  });
  const findings = [...fromLifting, ...hubFindings(locator), ...others];
  const distinct = new Map(findings.map((finding) => [JSON.stringify(finding), finding]));
  return [...distinct.values()].sort((a, b) => SEVERITY_ORDER.indexOf(a.severity) - SEVERITY_ORDER.indexOf(b.severity));
}

export function statusOf(findings: readonly Finding[]): 'valid' | 'invalid' {
  return findings.some(({ severity }) => severity === 'violation') ? 'invalid' : 'valid';
}

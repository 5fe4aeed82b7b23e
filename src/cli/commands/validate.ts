import { once } from 'node:events';
import type { ValidationReport } from '../../report.js';
import { DEFAULT_STORE, hasStore } from '../../store/open.js';
import { validate } from '../../validate/validate.js';
import type { ValidateOptions } from '../../validate/validator.js';
import { Progress, count, nameOf, printable, tally } from '../terminal.js';

const VALUE_WIDTH = 80;

export function findingLines(findings: ValidationReport['findings']): string {
  const lines = findings.map(({ severity, path, value, message }) => {
    const shown = value === null ? '' : ` "${printable(value, VALUE_WIDTH)}"`;
    return `  ${severity.padEnd(9)}  ${printable(path)}${shown}: ${printable(message)}\n`;
  });
  return lines.join('');
}

function asText(report: ValidationReport): string {
  if (report.findings.length === 0) return '';
  return `${printable(nameOf(report))}: ${report.status}\n${findingLines(report.findings)}`;
}

export async function run(inputs: string[], flags: ValidateOptions & { json?: boolean }): Promise<number> {
  const progress = new Progress('Validated', true);
  const statuses = { valid: 0, invalid: 0, failed: 0 };
  const severities = { violation: 0, warning: 0, info: 0 };
  const store = flags.store ?? (hasStore(DEFAULT_STORE) ? DEFAULT_STORE : undefined);
  // One JSON array, with a record a line.
  let separator = '[\n';
  for await (const report of validate(inputs, { ...flags, store })) {
    statuses[report.status]++;
    for (const { severity } of report.findings) severities[severity]++;
    progress.advance(report.input);
    if (report.error) progress.say(`${nameOf(report)}: ${report.error}`);
    if (!process.stdout.write(flags.json ? separator + JSON.stringify(report) : asText(report)))
      await once(process.stdout, 'drain');
    separator = ',\n';
  }
  if (flags.json) process.stdout.write('\n]\n');
  const found = [
    count(severities.violation, 'violation'),
    count(severities.warning, 'warning'),
    count(severities.info, 'hint'),
  ];
  progress.say(
    `${count(statuses.valid + statuses.invalid + statuses.failed, 'record')}: ${tally(statuses)}. ${found.join(', ')}.`,
  );
  return statuses.invalid + statuses.failed > 0 ? 1 : 0;
}

// Times whole processes, with GNU time for what Node cannot see of a child.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url));

/** A folder that goes when the benchmark ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'crosslift-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

const usageFile = join(scratchFolder(), 'usage');

/** Runs a command to its end. An exit status other than those `allowed` stops the benchmark. */
export function timed([command, ...parameters], { allowed = [0], ...options } = {}) {
  const startedAt = performance.now();
  const { status, error, stdout, stderr } = spawnSync(
    '/usr/bin/time',
    ['--quiet', '--format', '%U %S %M', '--output', usageFile, command, ...parameters],
    { encoding: 'utf8', maxBuffer: 2 ** 28, ...options },
  );
  const seconds = (performance.now() - startedAt) / 1000;
  if (error) throw new Error(`GNU time could not run ${command}: ${error.message}`);
  if (!allowed.includes(status)) throw new Error(`${command} ended with status ${status}:\n${stderr?.slice(-2000)}`);
  const [user, system, kilobytes] = readFileSync(usageFile, 'utf8').trim().split(/\s+/).slice(-3).map(Number);
  return { seconds, cpuSeconds: user + system, megabytes: kilobytes / 1024, status, stdout, stderr };
}

export const timedCrosslift = (parameters, options) => timed([process.execPath, CLI, ...parameters], options);

/** The middle one of several runs, by wall time. */
export const medianRun = (runs) => runs.toSorted((a, b) => a.seconds - b.seconds)[Math.floor(runs.length / 2)];

export const describeRun = ({ seconds, cpuSeconds, megabytes }) =>
  `${seconds.toFixed(seconds < 10 ? 2 : 1)} s (${cpuSeconds.toFixed(1)} s of CPU, ${megabytes.toFixed(0)} MB)`;

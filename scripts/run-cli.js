import { spawnSync } from 'node:child_process';

/** Shows a command, runs it, and ends the script if it fails. */
export function crosslift(...parameters) {
  console.log(`\n$ crosslift ${parameters.map((text) => (text.includes(' ') ? `'${text}'` : text)).join(' ')}`);
  const { status } = spawnSync(process.execPath, ['dist/cli/main.js', ...parameters], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

import { spawnSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';

// A clean folder keeps the output of deleted sources out of the package.
rmSync('dist', { recursive: true, force: true });
const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const { status } = spawnSync(process.execPath, [compiler], { stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);
await import('./bundle.js');
chmodSync('dist/cli/main.js', 0o755);
await import('./parse-assets.js');

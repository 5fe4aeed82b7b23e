import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { folderWith } from './files.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Debian's Virtuoso on loopback, in a temporary folder. It can be killed, and started again on the same data. */
export async function startVirtuoso({ maxRows, buffers = 20_000 }) {
  const [port, sqlPort] = [await freePort(), await freePort()];
  const folder = folderWith({
    'virtuoso.ini': `[Database]
DatabaseFile = data.db
ErrorLogFile = data.log
TransactionFile = data.trx
xa_persistent_file = data.pxa
TempStorage = TempDatabase
[TempDatabase]
DatabaseFile = temp.db
TransactionFile = temp.trx
[Parameters]
ServerPort = 127.0.0.1:${sqlPort}
DisableUnixSocket = 1
NumberOfBuffers = ${buffers}
MaxDirtyBuffers = ${Math.round(buffers * 0.75)}
MaxSortedTopRows = ${Math.max(maxRows + 1, 10_000)}
[HTTPServer]
ServerPort = 127.0.0.1:${port}
ServerThreads = 16
MaxKeepAlives = 16
[SPARQL]
ResultSetMaxRows = ${maxRows}
`,
  });
  const url = `http://127.0.0.1:${port}/sparql`;
  let child;
  let ended;
  const virtuoso = {
    url,
    folder,
    sqlPort,
    pid: () => child.pid,
    credentials: { user: 'dba', password: 'dba' },
    async start() {
      let log = '';
      child = spawn('virtuoso-t', ['+foreground', '+configfile', 'virtuoso.ini'], { cwd: folder });
      ended = new Promise((resolve) => child.on('exit', resolve).on('error', resolve));
      child.on('error', () => (log += 'Install it with: apt-get install virtuoso-opensource-7-bin'));
      for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text));
      while (!log.includes('Server online at'))
        if ((await Promise.race([ended, sleep(100, 'waiting')])) !== 'waiting')
          throw new Error(`Virtuoso did not start. ${log}`);
    },
    async kill() {
      child.kill('SIGKILL');
      await ended;
    },
  };
  process.on('exit', () => child.kill('SIGKILL'));
  await virtuoso.start();
  return virtuoso;
}

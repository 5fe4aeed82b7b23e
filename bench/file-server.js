// Serves one file on loopback, and prints its address. Usage: node bench/file-server.js FILE
import { createReadStream } from 'node:fs';
import { createServer } from 'node:http';
import { basename } from 'node:path';

const [file] = process.argv.slice(2);
const server = createServer((_, response) => createReadStream(file).pipe(response));
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}/${basename(file)}`));

import { formats } from '../../formats/list.js';
import { table } from '../terminal.js';

export async function run({ json }: { json?: boolean }): Promise<number> {
  const rows = formats().map(({ name, read, write, title, variants }) => [
    name,
    read ? 'yes' : 'no',
    write ? 'yes' : 'no',
    title + (variants.length > 0 ? ` (--variant ${variants.join(', ')})` : ''),
  ]);
  process.stdout.write(
    json ? `${JSON.stringify(formats(), null, 2)}\n` : table([['format', 'read', 'write', 'description'], ...rows]),
  );
  return 0;
}

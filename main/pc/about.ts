import os from 'node:os';
import manifest from '../../package.json' with { type: 'json' };

export const VERSION = manifest.version;

export function runtime(): string {
  const { electron, node } = process.versions;
  return `${electron ? `Electron ${electron}, ` : ''}Node ${node}, ${os.type()} ${os.release()} ${os.arch()}`;
}

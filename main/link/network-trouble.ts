/** The network's errors, in words that say what to check. */
import type { Endpoint } from '../../preload/contract/link.ts';
import type { Trouble } from './wire.ts';

export const TOO_MANY_CALLS: Trouble = {
  check: 'flood',
  says: 'Some PC is calling this port many times a second, and is being turned away.',
};

function inWords({ code = '', message }: NodeJS.ErrnoException, { host, port }: Endpoint): string {
  switch (code) {
    case 'EADDRINUSE':
      return `Port ${port} is already in use on this PC: choose another.`;
    case 'EADDRNOTAVAIL':
      return `This PC does not have the address ${host}: check its cable, or change the address.`;
    case 'EACCES':
      return `This PC does not allow the use of port ${port}: choose another.`;
    case 'ECONNREFUSED':
      return `Nothing is waiting at ${host} port ${port}: check that the other console is running.`;
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `The name ${host} is not known on this network: give the address in figures.`;
    case 'ETIMEDOUT':
    case 'EHOSTUNREACH':
    case 'ENETUNREACH':
      return `There is no answer from ${host} port ${port}: check the cable and the firewall.`;
    case 'ECONNRESET':
    case 'EPIPE':
      return 'The connection was broken at the other end.';
    default:
      return /SSL|TLS/.test(code)
        ? `What came was damaged, or was not from a Lineclear console (${code}).`
        : `The network failed: ${message}`;
  }
}

export function networkTrouble(error: NodeJS.ErrnoException, endpoint: Endpoint): Trouble {
  return { check: null, says: inWords(error, endpoint) };
}

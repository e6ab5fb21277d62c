/** Pairing a linked section with the next station's console, and the state of its line. */
import { z } from 'zod';
import { command, gives } from './call.ts';
import { inSection } from './working.ts';

/** The first section's. Each further section takes the next. */
export const USUAL_PORT = 7441;
export const EVERY_ADDRESS = '0.0.0.0';

const PORTS = 'A port is a number from 1024 to 65535';

const isAddress = (host: string): boolean =>
  [z.ipv4(), z.ipv6()].some((schema) => schema.safeParse(host).success) ||
  (/[a-z]/i.test(host) && z.hostname().safeParse(host).success);

export const endpointSchema = z.object({
  /** One end of a section waits at an address of its own, and the other calls that address. */
  role: z.enum(['waits', 'calls']),
  host: z
    .string()
    .trim()
    .max(253)
    .refine(isAddress, 'An address is like 192.168.1.20, with no port'),
  port: z.int(PORTS).min(1024, PORTS).max(65_535, PORTS),
});
export type Endpoint = z.infer<typeof endpointSchema>;

const trainMove = z.enum(['enters', 'stops', 'complete']);
export type TrainMove = z.infer<typeof trainMove>;

const withEndpoint = inSection.extend({ endpoint: endpointSchema });

export const LINK_CALLS = {
  /** This PC's own, the network's first. */
  'link.addresses': gives<string[]>()('anyone', z.object({})),
  'link.pair': command('administrator', withEndpoint),
  'link.compare': command(
    'administrator',
    inSection.extend({ code: z.string().max(6), same: z.boolean() }),
  ),
  'link.stop-pairing': command('administrator', inSection),
  'link.change-address': command('administrator', withEndpoint),
  'link.unpair': command('administrator', inSection),
  'link.move-train': command('sm', inSection.extend({ move: trainMove })),
  'link.note-losses': command('sm', inSection),
};

export interface LinkView {
  section: string;
  neighbour: string;
  state: 'unpaired' | 'seeking' | 'comparing' | 'confirmed' | 'dead' | 'working';
  endpoint: Endpoint | null;
  /** To compare with the other screen. */
  code: string | null;
  /** The latest. `check` names the gate's check, if one failed here. */
  refusal: { check: string | null; says: string; atMs: number } | null;
  /** Signals and messages lost on the line, until the SM notes it. */
  losses: string[];
  trainMoves: TrainMove[];
}

export interface LinkViews {
  /** One for each linked section. */
  links: LinkView[];
}

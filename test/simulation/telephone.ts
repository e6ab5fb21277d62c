/** The railway's own telephone, which works when the link does not. */
import { isDeepStrictEqual } from 'node:util';
import type { Words } from '../../main/procedures/telephone.ts';
import type { Post } from './post.ts';
import type { World } from './world.ts';

/** By then the link has either brought the words or never will. */
const TYPES_AFTER_MS = 3000;

/** Has the SM at `to` type in whatever `from` said that his console did not hear. */
export function listenOnTelephone(world: World, from: Post, to: Post) {
  const unheard: Words[] = [];
  const typeIn = (words: Words) => {
    if (!unheard.includes(words)) return;
    if (!to.state || unheard[0] !== words) return void world.clock.after(500, () => typeIn(words));
    unheard.shift();
    world.count('messages typed from the telephone');
    const afterSeq = to.lastSeq;
    to.submit({ type: 'entry', entry: { type: 'hear', words } });
    to.typed.push([afterSeq, to.lastSeq]);
  };
  from.stepped.add(({ messages }) => {
    for (const message of messages) {
      if (message.type !== 'words') continue;
      const words = JSON.parse(JSON.stringify(message.words));
      unheard.push(words);
      world.clock.after(TYPES_AFTER_MS, () => typeIn(words));
    }
  });
  to.stepped.add(({ input }) => {
    if (input.type !== 'message' || input.message.type !== 'words') return;
    const { words } = input.message;
    const at = unheard.findLastIndex((each) => isDeepStrictEqual(each, words));
    if (at >= 0) unheard.splice(at, 1);
  });
}

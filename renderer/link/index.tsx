import './link.css';
import type { ReactNode } from 'react';
import { order } from '../live/calls.ts';
import { useView } from '../live/store.ts';
import type { FeatureScreen } from '../shell/feature-screen.ts';
import { LinkCard } from './LinkCard.tsx';
import { TrainMoves } from './TrainMoves.tsx';

function LinkPage(): ReactNode {
  return (
    <div className="stack">
      <h2>Links to the next consoles</h2>
      <div className="link-cards">
        {useView('links').map((link, place) => (
          <LinkCard key={link.section} link={link} place={place} />
        ))}
      </div>
    </div>
  );
}

function Losses(): ReactNode {
  return useView('links')
    .filter(({ losses }) => losses.length > 0)
    .map(({ section, losses }) => (
      <div key={section} className="message row link-loss" data-tone="caution" role="alert">
        <span className="grow">{losses.join('. ')}. Check by telephone.</span>
        <button className="small" onClick={() => order('link.note-losses', { section })}>
          Noted
        </button>
      </div>
    ));
}

export const LINK_SCREEN: FeatureScreen = {
  banner: Losses,
  inSection: TrainMoves,
  pages: [
    {
      id: 'link',
      group: 'Set-up',
      name: 'Link',
      component: LinkPage,
      shown: ({ links }) => links.length > 0,
    },
  ],
};

import { createContext, useContext } from 'react';
import type {
  Button,
  Control,
  Indications,
  Section,
  Setting,
} from '../../preload/contract/vocabulary.ts';

/** How a face is worked. */
export interface Hand {
  press: (button: Button, latches: boolean) => void;
  release: (button: Button) => void;
  set: (setting: Setting) => void;
}

export interface FaceProps {
  section: Section;
  indications: Indications;
  /** What the current step needs. These are ringed. */
  needs?: readonly (Button | Control)[];
  /** Without one, the face is only a picture. */
  hand?: Hand;
}

export const FaceContext = createContext<FaceProps | null>(null);

export const useFace = (): FaceProps => useContext(FaceContext) as FaceProps;

export interface At {
  x: number;
  y: number;
}

export const at = ({ x, y }: At): string => `translate(${x} ${y})`;

import type { ModeId } from '../game/modes';

const FILES = import.meta.glob<string>('../../assets/cards/*.jpg', {
  eager: true,
  query: '?url',
  import: 'default',
});

/** The URL of the picture on a mode's card. `npm run screenshots` makes these. */
export const pictureOf = (mode: ModeId): string | undefined => FILES[`../../assets/cards/${mode}.jpg`];

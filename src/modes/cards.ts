import type { ModeId } from '../game/modes';

const FILES = import.meta.glob<string>('../../assets/cards/*.jpg', {
  eager: true,
  query: '?url',
  import: 'default',
});

/** A moment from the mode itself, which `npm run screenshots` takes. */
export const pictureOf = (mode: ModeId): string | undefined => FILES[`../../assets/cards/${mode}.jpg`];

import { useEffect, useRef, useState } from 'preact/hooks';
import { MAX_PLAYERS } from '../../game/players';
import { type Seating, seatOf } from '../../input/seating';
import { useServices } from '../../ui/hooks';

/** The actions whose keys join or leave. The steering keys are left to the menu. */
const JOINS: readonly string[] = ['fire', 'tether', 'shield'];

/** The devices of the players at this screen. Whoever opened the screen is the first, and others join by a press. */
export function useJoining(screenIsOpen: () => boolean): Seating {
  const { controls, speaker } = useServices();
  const [seating, setSeating] = useState<Seating>(() => [
    controls.device === 'pad' ? { kind: 'pad', index: controls.pads.lastIndex } : { kind: 'keys', index: 0 },
  ]);
  // Two players may press in one frame, before the screen has been drawn again.
  const latest = useRef(seating);
  useEffect(() => {
    controls.onOffer = (device, button): boolean => {
      const now = latest.current;
      const seat = seatOf(now, device);
      const isKey = device.kind === 'keys';
      if (!screenIsOpen() || seat === 0 || (isKey && !JOINS.includes(button))) return false;
      if (seat < 0 ? now.length === MAX_PLAYERS : !isKey && button !== 'B') return false;
      latest.current = seat < 0 ? [...now, device] : now.toSpliced(seat, 1);
      setSeating(latest.current);
      speaker.cue('signal');
      return true;
    };
    return () => {
      controls.onOffer = undefined;
    };
  }, [controls]);
  return seating;
}

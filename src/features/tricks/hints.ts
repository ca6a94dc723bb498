import type { RockKindName } from '../../game/entities/rock';
import type { TrickLevel } from '../../game/levels/level';
import { PIECES, type PieceType } from '../../game/levels/pieces';
import { type Message, msg } from '../../text';

/** What a piece does, for those that do not show it by their looks. */
const HINTS: Partial<Record<PieceType | RockKindName, Message>> = {
  bumper: msg('Bumpers speed things up'),
  glass: msg('A throw smashes glass'),
  fence: msg('A fence stops you, but not a throw'),
  switch: msg('A switch works whatever has its colour'),
  sun: msg('A sun bends a throw, and burns'),
  well: msg('A well bends a throw'),
  current: msg('A current carries things along'),
  portal: msg('In at one portal, out at the other'),
  exit: msg('Reach the exit last'),
  spikes: msg('Anything red wrecks you'),
  laser: msg('A laser harms only you'),
  turret: msg('Only a throw breaks a turret'),
  anchor: msg('Hook an anchor to swing round it'),
  pendulum: msg('A throw sets a pendulum swinging'),
  ice: msg('Ice bursts into a spray on a rock'),
  iron: msg('Iron is heavy, and never breaks'),
  ball: msg('A steel ball passes a throw on'),
};

export const hintFor = (type: PieceType): string | undefined => HINTS[type]?.();

export interface Hint {
  text: string;
  color: string;
}

function hintsIn({ pieces }: TrickLevel): Hint[] {
  const hinted = pieces.map((piece) => [HINTS[piece.type === 'rock' ? piece.kind : piece.type], piece] as const);
  return [...new Map(hinted)].flatMap(([hint, piece]) =>
    hint ? { text: hint(), color: PIECES[piece.type].color(piece) } : [],
  );
}

/** The hints for what a level has and the earlier ones lack. A lesson has its coach instead. */
export function newHints(level: TrickLevel, earlier: readonly TrickLevel[]): Hint[] {
  const known = new Set(earlier.flatMap(hintsIn).map(({ text }) => text));
  return level.lesson ? [] : hintsIn(level).filter(({ text }) => !known.has(text));
}

import type { ArenaLevel, Level, TrickLevel } from '../../game/levels/level';
import { levelIdOf } from '../../game/levels/level';
import { isBusy, problemWithLevel } from '../../game/levels/problems';
import type { Cause, ReadonlyBrawlState } from '../../game/modes/brawl/state';
import { playProof } from '../../game/modes/trick/proof';
import type { ReadonlyTrickState } from '../../game/modes/trick/state';
import { autopilot } from '../../game/pilots/autopilot';
import type { Log } from '../../game/replay/log';
import { Simulation } from '../../game/simulation';
import { TICKS_PER_SECOND, ticks } from '../../game/time';
import type { CodedMessage } from '../../schema/coded-error';

/**
 * The most work that a proof may take, in pieces for each tick. A busy piece adds a tenth of all of them. That is ten
 * minutes of a level with 300 pieces, or more than a minute of the largest.
 */
const PROOF_WORK = 12e6;
/** Bots get this many rounds to show that an arena can be fought in. */
const TRIAL = { rounds: 3, ticks: ticks(240) };
const BLOWS: readonly Cause[] = ['throw', 'swing', 'slam'];

/** What playing a level through has shown. It can be shared if it has no `flaw`. */
export interface LevelCheck {
  id: string;
  flaw?: CodedMessage;
  /** The length of the proof, or of the bots' trial. */
  ticks: number;
  /** For a trick shot whose proof was played. */
  proof?: Pick<ReadonlyTrickState, 'cleared' | 'medal' | 'throws'> & { log?: Log; score: number };
}

/** A proof holds if it clears its level in just the time that it states. */
function checkProof(level: TrickLevel): Omit<LevelCheck, 'id'> {
  const { proof, pieces } = level;
  if (!proof) return { ticks: 0, flaw: { code: 'noProof' } };
  const longest = Math.floor(PROOF_WORK / (pieces.length * (1 + pieces.filter(isBusy).length / 10)));
  if (proof.ticks > longest)
    return { ticks: 0, flaw: { code: 'proofTooLong', values: { seconds: Math.floor(longest / TICKS_PER_SECOND) } } };
  const simulation = playProof(level);
  const { tick, score, mode } = simulation.run;
  const { cleared, medal, throws } = mode.state as ReadonlyTrickState;
  const played = { ticks: tick, proof: { cleared, medal, throws, score, log: simulation.log() } };
  if (!cleared) return { ...played, flaw: { code: 'proofFails' } };
  const wrongTime = { code: 'proofMistimed', values: { stated: proof.ticks, actual: tick } } as const;
  return { ...played, flaw: tick === proof.ticks ? undefined : wrongTime };
}

/** The ring of fire ends any round. So a round counts only if it has a winner, and one ship has struck another in it. */
function checkArena(arena: ArenaLevel): Omit<LevelCheck, 'id'> {
  const simulation = Simulation.start({ mode: 'brawl', seed: 1, bots: 3, arena });
  const { run } = simulation;
  const state = run.mode.state as ReadonlyBrawlState;
  while (run.tick < TRIAL.ticks && state.round <= TRIAL.rounds) {
    simulation.tick(autopilot(run));
    const isWon = state.phase === 'over' && state.history.at(-1)?.winner !== null;
    if (isWon && state.kills.some(({ cause, killer }) => killer !== null && BLOWS.includes(cause)))
      return { ticks: run.tick };
  }
  return { ticks: run.tick, flaw: { code: 'botsCannotFight' } };
}

/** Plays a level through, which may take some seconds. Throws if its proof's inputs are malformed. */
export function checkLevel(level: Level): LevelCheck {
  const problem = problemWithLevel(level);
  const id = levelIdOf(level);
  if (problem) return { id, ticks: 0, flaw: { code: 'within', values: { subject: { code: 'level' }, problem } } };
  return { id, ...(level.kind === 'trick' ? checkProof(level) : checkArena(level)) };
}

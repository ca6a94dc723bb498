import { MODES, modeOf } from '../game/modes';
import type { TuningChanges } from '../game/modes/dials';
import type { RunOptions } from '../game/options';
import type { Ghost } from '../game/replay/ghost';
import { Simulation } from '../game/simulation';
import type { Save } from '../saves/model/schemas';
import type { Clock } from './clock';
import type { PlayOptions, Session } from './session';
import { newSession, randomSeed, unrank, WAITING } from './session';

/** Makes the sessions that a player starts or loads. */
export class SessionFactory {
  /** What the debug panel has changed, for this run and the next ones. */
  tuning: TuningChanges = {};

  constructor(
    private readonly clock: Clock,
    private readonly windowAspect: () => number,
  ) {}

  simulation(options: Omit<RunOptions, 'aspect'>): Simulation {
    return Simulation.start({ ...options, aspect: this.windowAspect() }, this.tuning);
  }

  fresh(options: PlayOptions): Session {
    return this.sessionOf(this.simulation({ seed: randomSeed(), ...options }));
  }

  against(ghost: Ghost, changes: Partial<Session>): Session {
    return this.sessionOf(Simulation.start(ghost.options(this.clock.date()), this.tuning), { ghost, ...changes });
  }

  /** The run waits for the player. A run that has ended before is a new run from there, and unranked. */
  loaded({ run, log, runId, ranked, mark, slowed, rival: ghostFile }: Save, hasEnded: boolean): Session {
    const kept = { ranked, mark, slowed, ghostFile, ...(!hasEnded && { id: runId }) };
    const session = newSession(Simulation.restore(run, log), { ...kept, ...WAITING });
    if (hasEnded && ranked) unrank(session, 'reloaded');
    return session;
  }

  /** Another run of the same mode, with the same options or against the same ghost. */
  like({ run, ghost, ghostFile, again }: Session): Session {
    if (again) return again();
    if (ghost) return this.against(ghost, { ghostFile });
    const mode = modeOf(run);
    const own = MODES[mode].again?.(run.mode.state, run.seed, this.clock.date());
    return this.fresh({ mode, players: run.ships.length, ...own });
  }

  private sessionOf(simulation: Simulation, changes: Partial<Session> = {}): Session {
    const session = newSession(simulation, { ...(simulation.run.mode.rules.waitsForInput && WAITING), ...changes });
    if (Object.keys(this.tuning).length > 0) unrank(session, 'tuned');
    return session;
  }
}

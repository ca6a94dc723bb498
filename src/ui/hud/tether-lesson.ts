import { swingOf } from '../../game/tether/line';
import { isAnchor } from '../../game/tether/loads';
import { ticks } from '../../game/time';
import { isTeaching } from '../../modes';
import type { Lesson } from '../../modes/text';
import type { SaveService } from '../../saves/service';
import type { Observer } from '../../shell/runner';
import type { Session } from '../../shell/session';
import { msg } from '../../text';

const CARDS = {
  hook: {
    text: msg('Hold to hook the marked rock'),
    toggleText: msg('Press to hook the marked rock'),
    swipeText: msg('Swipe to hook the marked rock'),
    controls: ['tether'],
  },
  aim: {
    text: msg('Turn to aim, and let go to throw'),
    toggleText: msg('Turn to aim, and press the tether again to throw'),
    swipeText: msg('Point to aim, and swipe again to throw'),
    controls: ['left', 'right'],
  },
  thrown: { text: msg('Heavy rocks plough on, and glowing ones explode. Go for a chain'), controls: [] },
} satisfies Record<string, Lesson>;
const LAST_CARD_TICKS = ticks(5);
/** The first card stays this long after its mark has gone, or it would flicker in a busy field. */
const HOOK_CARD_LINGER_TICKS = ticks(2);

/** Teaches the tether once, in whichever mode it is first met. It only watches, so it changes nothing in a run. */
export class TetherLesson implements Observer {
  card: Lesson | undefined;
  private thrownAt: number | undefined;
  private markedAt = -Infinity;

  constructor(private readonly saves: SaveService) {}

  /** Whether the lesson has yet to be finished or skipped in this run. */
  isDue({ run, viewpoint, ranked }: Session): boolean {
    return (
      ranked &&
      !run.over &&
      !run.mode.view.teachesTether &&
      this.saves.profile.settings.accessibility.tetherLesson &&
      run.mode.rules.shipSpec(run, viewpoint.focus).tetherReach > 0
    );
  }

  finish(): void {
    this.card = undefined;
    void this.saves.set('accessibility', 'tetherLesson', false);
  }

  began(): void {
    this.card = undefined;
    this.thrownAt = undefined;
    this.markedAt = -Infinity;
  }

  ticked(session: Session): void {
    const { run, viewpoint } = session;
    this.card = undefined;
    // A mode's own lessons come first.
    if (!this.isDue(session) || isTeaching(run)) return;
    if (run.events.some((event) => event.type === 'thrown' && viewpoint.owns(event.player))) this.thrownAt ??= run.tick;
    if (viewpoint.ships.some(({ mark }) => mark !== 0)) this.markedAt = run.tick;
    const swings = viewpoint.ships.flatMap((ship) => swingOf(run, ship) ?? []);
    if (run.tick === (this.thrownAt ?? Infinity) + LAST_CARD_TICKS) this.finish();
    else if (this.thrownAt !== undefined)
      this.card = run.tick < this.thrownAt + LAST_CARD_TICKS ? CARDS.thrown : undefined;
    else if (swings.some(({ load }) => !isAnchor(load.body))) this.card = CARDS.aim;
    else if (run.tick < this.markedAt + HOOK_CARD_LINGER_TICKS) this.card = CARDS.hook;
  }
}

import type { GameEvent } from '../game/events';
import { snapshot } from '../game/snapshot';
import { ticks } from '../game/time';
import type { View } from '../render/view';
import { autosaveSlot, type Save, type SlotName } from '../saves/schemas';
import type { Claim, SaveService } from '../saves/service';
import type { Observer } from './app';
import type { Probe } from './probe';
import { type Session, ticksPlayed } from './session';

const AUTOSAVE_TICKS = ticks(15);
const MILESTONES: readonly GameEvent['type'][] = ['waveStarted', 'waveCleared', 'crossroads', 'gameOver'];

/** How far one session has been kept. */
interface Kept {
  session: Session;
  claim: Claim;
  /** The tick of the last autosave begun, and of the last that is safe: committed, or left as a rescue copy. */
  begun: number;
  safe: number;
  /** Another tab has taken over the autosave. */
  displaced: boolean;
  failed: boolean;
  thumbnail: string | null;
  /** When another run took its place. A late save carries this date, so that Continue does not prefer it. */
  leftAt?: string;
}

/** Decides when the run is saved. */
export class Keeper implements Observer {
  private kept: Kept | undefined;
  private previous: Kept | undefined;
  private due = false;

  constructor(
    private readonly saves: SaveService,
    private readonly view: View,
    private readonly probe: Probe,
  ) {
    saves.store.listen((event) => {
      if (event.type === 'failed' && event.claim && event.claim === this.kept?.claim) this.kept.displaced = true;
    });
  }

  get isDisplaced(): boolean {
    return this.kept?.displaced ?? false;
  }

  /** The last autosave did not go through. */
  get isFailing(): boolean {
    return this.isDisplaced || (this.kept?.failed ?? false);
  }

  began(session: Session): void {
    const { run, demo, loaded } = session;
    const safe = loaded ? run.tick : -1;
    this.previous = this.kept?.displaced ? undefined : this.kept;
    if (this.previous) this.previous.leftAt = new Date().toISOString();
    const claim = this.saves.claim(autosaveSlot(run.mode.id));
    this.kept = demo
      ? undefined
      : { session, claim, begun: run.tick, safe, displaced: false, failed: false, thumbnail: null };
    // A first picture, for a save that is made as the page closes, when no frame can be drawn.
    if (this.kept) void this.photograph(this.kept);
  }

  ticked({ run }: Session): void {
    const { kept } = this;
    if (!kept || this.due) return;
    const milestone = run.events.some(({ type }) => MILESTONES.includes(type));
    if (!milestone && (run.over || run.tick - kept.begun < AUTOSAVE_TICKS)) return;
    // Once the frame's ticks are done, so that a burst of them makes one save.
    this.due = true;
    queueMicrotask(() => {
      this.due = false;
      this.autosave(kept);
    });
  }

  interrupted(): void {
    if (this.kept && this.needsSaving(this.kept)) this.autosave(this.kept);
  }

  /** The page is being hidden or closed. */
  leaving(): void {
    // The last run counts too: its save may still be on its way.
    for (const left of [this.previous, this.kept]) {
      if (!left || !this.needsSaving(left)) continue;
      left.begun = ticksPlayed(left.session);
      left.safe = left.begun;
      void this.saves.saveUrgently(left.claim, this.capture(left));
    }
  }

  /** The run as it stands, or nothing behind the title. */
  current(): Save | undefined {
    return this.kept && this.capture(this.kept);
  }

  saveTo(slot: SlotName): Promise<boolean> {
    const { kept, saves } = this;
    return kept
      ? saves.save(saves.claim(slot), this.capture(kept), false, this.photograph(kept))
      : Promise.resolve(false);
  }

  /** The player wants this tab's run in the autosave after all. */
  async takeOver(): Promise<void> {
    await this.saves.refresh();
    if (!this.kept) return;
    Object.assign(this.kept, { claim: this.saves.claim(this.kept.claim.slot), displaced: false });
    this.autosave(this.kept);
  }

  private needsSaving(kept: Kept): boolean {
    return kept.safe !== ticksPlayed(kept.session);
  }

  private capture(kept: Kept): Save {
    const { run, id, ranked, slowed } = kept.session;
    const state = { ...this.probe.time('save', () => snapshot(run)), tick: ticksPlayed(kept.session) };
    return {
      runId: id,
      ranked,
      slowed,
      savedAt: kept.leftAt ?? new Date().toISOString(),
      thumbnail: kept.thumbnail,
      run: state,
    };
  }

  private async photograph(kept: Kept): Promise<string | null> {
    if (kept === this.kept) kept.thumbnail = (await this.view.photographer.request()) ?? kept.thumbnail;
    return kept.thumbnail;
  }

  private autosave(kept: Kept): void {
    const save = this.capture(kept);
    kept.begun = save.run.tick;
    if (kept.displaced) {
      void this.saves.credit(save, kept.claim.owner);
      return;
    }
    void this.saves.save(kept.claim, save, true, this.photograph(kept)).then((written) => {
      kept.failed = !written;
      // What has been saved over must not come back as the page closes.
      if (written && kept === this.kept && this.previous?.claim.slot === kept.claim.slot) this.previous = undefined;
      if (written) kept.safe = Math.max(kept.safe, save.run.tick);
    });
  }
}

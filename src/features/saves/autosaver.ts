import { type Signal, signal } from '@preact/signals';
import type { GameEvent } from '../../game/events';
import { snapshot } from '../../game/snapshot';
import { ticks } from '../../game/time';
import type { ThumbnailCapture } from '../../render/thumbnails/capture';
import type { Save, SlotName } from '../../saves/model/schemas';
import type { SaveService } from '../../saves/service';
import type { Claim } from '../../saves/slots';
import type { Clock } from '../../shell/clock';
import type { Probe } from '../../shell/probe';
import type { Observer } from '../../shell/runner';
import { isUnplayed, type Session, ticksPlayed } from '../../shell/session';

const AUTOSAVE_TICKS = ticks(15);
const MILESTONES: readonly GameEvent['type'][] = ['waveStarted', 'waveCleared', 'choicesChanged', 'gameOver'];

/** How much of one session has been saved. */
interface SaveProgress {
  session: Session;
  claim: Claim;
  /** The tick of the last autosave begun, and of the last that is safe: committed, or left as a rescue copy. */
  begun: number;
  safe: number;
  /** Another tab has taken over the autosave. */
  displaced: Signal<boolean>;
  failed: boolean;
  /** A save says that the run is over. */
  isClosed: boolean;
  /** An autosave is waiting for the end of the frame. */
  due: boolean;
  thumbnail: string | null;
}

/** Decides when the run is saved. */
export class Autosaver implements Observer {
  private progress: SaveProgress | undefined;
  private previous: SaveProgress | undefined;

  constructor(
    private readonly saves: SaveService,
    private readonly thumbnails: Pick<ThumbnailCapture, 'request'>,
    private readonly clock: Clock,
    private readonly probe: Probe,
  ) {
    saves.listen((event) => {
      if (event.type === 'failed' && event.claim && event.claim === this.progress?.claim)
        this.progress.displaced.value = true;
    });
  }

  get isDisplaced(): boolean {
    return this.progress?.displaced.value ?? false;
  }

  /** Whether the last autosave failed, or another tab has taken its slot. */
  get isFailing(): boolean {
    return this.isDisplaced || (this.progress?.failed ?? false);
  }

  began(session: Session): void {
    const { run, slot, loaded } = session;
    const safe = loaded ? run.tick : -1;
    // A run that was left before its first tick has nothing to lose, and must not be what Continue opens.
    this.previous = this.isDisplaced || this.progress?.session.run.tick === 0 ? undefined : this.progress;

    const claim = slot && this.saves.slots.claim(slot, session.drive && session.id);
    this.progress = claim && {
      session,
      claim,
      begun: run.tick,
      safe,
      displaced: signal(false),
      failed: false,
      isClosed: run.over,
      due: false,
      thumbnail: null,
    };
    // A first picture, for a save that is made as the page closes, when no frame can be drawn.
    if (this.progress) void this.captureThumbnail(this.progress);
  }

  ticked({ run }: Session): void {
    const { progress } = this;
    if (!progress || progress.due || (isUnplayed(progress.session) && !this.needsSaving(progress))) return;
    const milestone = run.events.some(({ type }) => MILESTONES.includes(type));
    if (!milestone && (run.over || run.tick - progress.begun < AUTOSAVE_TICKS)) return;
    // In a task of its own, so that the frame is not held up and a burst of ticks makes one save.
    progress.due = true;
    this.clock.soon(() => progress.due && this.autosave(progress));
  }

  interrupted(): void {
    if (this.progress && this.needsSaving(this.progress)) this.autosave(this.progress);
  }

  /** The page is being hidden or closed. */
  leaving(): void {
    // The previous run's save may still be pending. If so, save the current run after it, so that it stays the latest.
    const runs = [this.previous, this.progress].filter((each) => each !== undefined);
    const first = runs.findIndex((each) => this.needsSaving(each));
    for (const left of first < 0 ? [] : runs.slice(first)) {
      left.begun = ticksPlayed(left.session);
      left.safe = left.begun;
      void this.saves.slots.saveUrgently(left.claim, this.capture(left));
    }
  }

  /** A save of the current run. Undefined for a run that is only being watched. */
  current(): Save | undefined {
    return this.progress && this.capture(this.progress);
  }

  saveTo(slot: SlotName): Promise<boolean> {
    const { progress, saves } = this;
    return progress
      ? saves.slots.save(saves.slots.claim(slot), this.capture(progress), {
          thumbnail: this.captureThumbnail(progress),
        })
      : Promise.resolve(false);
  }

  /** Reclaims the autosave slot from another tab, or after the profile has been restored. */
  async takeOver(): Promise<void> {
    await this.saves.refresh();
    if (this.progress?.displaced.value && !(await this.saves.slots.keep(this.progress.claim.slot))) return;
    if (!this.progress) return;
    this.progress.claim = this.saves.slots.claim(this.progress.claim.slot);
    this.progress.displaced.value = false;
    this.autosave(this.progress);
  }

  private needsSaving({ session, begun, safe, isClosed }: SaveProgress): boolean {
    // A try that was saved and then given up is saved once more, as over, so that Continue does not open it.
    return isUnplayed(session) ? begun > 0 && !isClosed : safe !== ticksPlayed(session);
  }

  private capture(progress: SaveProgress): Save {
    const { run, id, ranked, mark, slowed, ghostFile, simulation, isAbandoned = false } = progress.session;
    const over = run.over || isAbandoned;
    progress.isClosed = over;
    const log = this.probe.time('save', () => simulation.log());
    const state = { ...this.probe.time('save', () => snapshot(run)), over, tick: ticksPlayed(progress.session) };
    return {
      runId: id,
      ranked,
      ...(mark && { mark }),
      slowed,
      savedAt: this.clock.date(),
      thumbnail: progress.thumbnail,
      run: state,
      ...(log && { log }),
      ...(ghostFile && { rival: ghostFile }),
    };
  }

  private async captureThumbnail(progress: SaveProgress): Promise<string | null> {
    if (progress === this.progress) progress.thumbnail = (await this.thumbnails.request()) ?? progress.thumbnail;
    return progress.thumbnail;
  }

  private autosave(progress: SaveProgress): void {
    const save = this.capture(progress);
    progress.due = false;
    progress.begun = save.run.tick;
    if (progress.displaced.value) {
      void this.saves.slots.credit(save, progress.claim.owner);
      return;
    }
    const thumbnail = this.captureThumbnail(progress);
    void this.saves.slots.save(progress.claim, save, { automatic: true, thumbnail }).then((written) => {
      progress.failed = !written;
      // Forget a run that has been overwritten, or `leaving` would write it back.
      if (written && progress === this.progress && this.previous?.claim.slot === progress.claim.slot)
        this.previous = undefined;
      if (written) progress.safe = Math.max(progress.safe, save.run.tick);
    });
  }
}

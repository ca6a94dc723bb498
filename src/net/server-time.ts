import { clamp, percentile } from '../math/scalar';

/** Five seconds of samples. */
const SAMPLES_KEPT = 20;
/** Inputs are timed so that this share of messages would arrive in time. The slowest are stalls, which no margin covers. */
const ON_TIME_SHARE = 0.8;
/** The estimate moves by at most this share of the time that passes, so that the game's speed never visibly changes. */
const SLEW = 0.04;
/** An estimate that is further off than this jumps to the new value. */
const JUMP_MS = 250;

/**
 * Says when, by the server's clock, a message that is sent now will arrive. That is measured directly, so it does not
 * matter whether the way there and the way back take the same time.
 */
export class ServerTime {
  private readonly leads: number[] = [];
  private readonly roundTrips: number[] = [];
  private wanted = 0;
  private lead: number | undefined;
  private movedAt = 0;
  /** In milliseconds. It is the lower quartile of recent samples, because a slow frame also delays an answer. */
  roundTrip = 0;

  get isKnown(): boolean {
    return this.lead !== undefined;
  }

  get sampleCount(): number {
    return this.leads.length;
  }

  /** A message that left at `sent` reached the server at `serverNow`, and its answer is here at `now`. */
  measure(sent: number, serverNow: number, now: number): void {
    if (this.leads.push(serverNow - sent) > SAMPLES_KEPT) this.leads.shift();
    if (this.roundTrips.push(now - sent) > SAMPLES_KEPT) this.roundTrips.shift();
    this.wanted = percentile(this.leads, ON_TIME_SHARE);
    this.roundTrip = percentile(this.roundTrips, 0.25);
    if (this.lead === undefined || Math.abs(this.wanted - this.lead) > JUMP_MS) this.lead = this.wanted;
  }

  arrivalOf(now: number): number {
    const maxStep = SLEW * Math.max(0, now - this.movedAt);
    this.lead = (this.lead ?? 0) + clamp(this.wanted - (this.lead ?? 0), -maxStep, maxStep);
    this.movedAt = now;
    return now + this.lead;
  }
}

import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { LEVEL_LIMITS, type Level } from '../game/levels/level';
import { readLevel } from '../game/levels/problems';
import { ROOM_LIMITS } from './limits';
import type { GamePlan } from './messages';
import { packJson, unpackJson } from './packed-json';
import { ProtocolError } from './wire';

/** More than a playlist and the games round it can name. */
const LEVELS_KEPT = 32;

export interface ShelvedLevel {
  /** What a plan calls it: a hash of the bytes, so that nobody can put another level in its place. */
  key: string;
  bytes: Uint8Array;
  level: Level;
}

/** A room has no use for a level's proof. */
export const packLevel = (level: Level): Uint8Array => packJson({ ...level, proof: undefined });

/** The levels that a room's plans name. Each crosses the line once, since a plan is sent again at every change in the room. */
export class LevelShelf {
  private readonly byKey = new Map<string, ShelvedLevel>();

  get(key: string | undefined): ShelvedLevel | undefined {
    return key === undefined ? undefined : this.byKey.get(key);
  }

  /** Throws a `ProtocolError` for a level that cannot be played. The oldest that is not `inUse` makes way for it. */
  add(given: Uint8Array, inUse: readonly string[]): ShelvedLevel {
    const bytes = new Uint8Array(given);
    const key = bytesToHex(sha256(bytes)).slice(0, 24);
    const shelved = this.get(key) ?? { key, bytes, level: unpackLevel(bytes) };
    this.byKey.delete(key);
    this.byKey.set(key, shelved);
    const spare = this.byKey.size > LEVELS_KEPT && [...this.byKey.keys()].find((other) => !inUse.includes(other));
    if (spare) this.byKey.delete(spare);
    return shelved;
  }
}

function unpackLevel(bytes: Uint8Array): Level {
  try {
    if (bytes.length <= ROOM_LIMITS.levelBytes) return readLevel(unpackJson(bytes, LEVEL_LIMITS.fileBytes));
  } catch {
    // The game sends only what it has checked, so the sender needs no reason.
  }
  throw new ProtocolError('a level that cannot be played');
}

export const levelsIn = (plans: readonly (GamePlan | undefined)[]): string[] =>
  plans.flatMap((plan) => plan?.level ?? []);

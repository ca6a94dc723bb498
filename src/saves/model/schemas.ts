import * as v from 'valibot';
import { ACHIEVEMENT_NAMES } from '../../game/achievements';
import { isSavedOnline, isTimed, MODE_IDS, MODE_PROGRESS, MODES, type ModeId, ONLINE_MODE_IDS } from '../../game/modes';
import { MAX_PLAYERS, playerCountField } from '../../game/players';
import { tallyState } from '../../game/readonly-run';
import { logSchema } from '../../game/replay/log';
import { snapshotSchema } from '../../game/snapshot/schema';
import { base64Field } from '../../schema/base64';
import { flag, keyOf, listOf, must, oneLine, oneOf, whole } from '../../schema/fields';
import { LIMITS } from './limits';
import { settingsSchema } from './settings';

export const MANUAL_SLOTS = ['1', '2', '3'] as const;
export type SlotName = (typeof MANUAL_SLOTS)[number] | `auto-${ModeId}` | `online-${ModeId}`;
export const autosaveSlot = (mode: ModeId): SlotName => `auto-${mode}`;
/** Online games save apart, so that joining one never costs a run in progress. */
export const onlineSlot = (mode: ModeId): SlotName => `online-${mode}`;
export const SLOT_NAMES: readonly SlotName[] = [
  ...MANUAL_SLOTS,
  ...MODE_IDS.map(autosaveSlot),
  ...ONLINE_MODE_IDS.filter((id) => (MODES[id].online?.kind === 'race' && !isTimed(id)) || isSavedOnline(id)).map(
    onlineSlot,
  ),
];
export const isManualSlot = (slot: SlotName): boolean => MANUAL_SLOTS.some((each) => each === slot);
/** Why a run is not ranked. */
export const MARKS = ['tuned', 'reloaded', 'imported', 'resynced', 'autopilot'] as const;
export const RECENT_RUNS = 100;
export const ENDED_RUNS = 500;

/** Counts graphemes, so that a family emoji is one character. */
function fitsAsName(name: string): boolean {
  // A segmenter is slow to make, and every start checks a name.
  if (name.length <= LIMITS.nameLength) return true;
  return [...('Segmenter' in Intl ? new Intl.Segmenter().segment(name) : name)].length <= LIMITS.nameLength;
}

const tooLong = must('maxCharacters', { limit: LIMITS.nameLength });
export const nameSchema = v.pipe(
  oneLine,
  v.trim(),
  v.nonEmpty(),
  v.maxLength(LIMITS.nameLength * 16, tooLong),
  v.check(fitsAsName, tooLong),
);

/** Date rolls 30 February over into March, so the day must read back as it was written. */
const exists = (moment: string): boolean =>
  new Date(moment.slice(0, 10)).toJSON()?.startsWith(moment.slice(0, 10)) && !Number.isNaN(Date.parse(moment));

const date = v.pipe(
  v.string(),
  v.regex(/^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:?\d\d)$/, must('date')),
  v.transform((moment) => moment.replace(' ', 'T').replace(/([+-]\d\d)(\d\d)$/, '$1:$2')),
  v.check(exists, must('date')),
  // In UTC, dates sort as text.
  v.transform((moment) => (moment.endsWith('Z') ? moment : new Date(moment).toISOString())),
);
export const runId = v.pipe(v.string(), v.regex(/^[a-z0-9-]{1,64}$/, must('runId')));

const result = { runId, mode: keyOf(MODES), players: playerCountField, score: whole(), ticks: whole(), date };

const scoreFields = v.object({
  ...result,
  name: nameSchema,
  wave: whole(0, 1e6),
  /** Played below full speed. */
  slowed: flag,
  /** The id of the difficulty or the field, where a mode has several. */
  variant: v.pipe(oneLine, v.trim(), v.maxLength(60, must('maxCharacters', { limit: 60 }))),
});

export const scoreSchema = v.pipe(
  scoreFields,
  v.check(({ mode, score }) => (MODES[mode].ticksOf?.(score) ?? 1) >= 1, must('possibleTime')),
);

export const tokenSchema = v.pipe(v.string(), v.regex(/^[!-~]{32,256}$/, must('token')));

export const MAX_ACCOUNTS = 100;
/** What a profile has with one server. */
const accountSchema = v.object({
  /** The host's name, with any port. */
  server: v.pipe(oneLine, v.maxLength(300)),
  /** A secret, which is the player's identity there. */
  token: v.optional(tokenSchema),
  /** The token's replacement, until the server has confirmed it. */
  nextToken: v.optional(tokenSchema),
  /** How often the token has been replaced, which tells the newer of two copies of a profile. */
  replacements: v.optional(whole()),
  /** The player's answer about publishing their runs, once they have been asked. */
  isOn: v.optional(flag),
  /** The name that the server was last given, or empty if that is not known. Absent while it has nothing of theirs. */
  listedAs: v.optional(v.pipe(oneLine, v.maxLength(LIMITS.nameLength * 16, tooLong))),
});

export const MAX_LOOKS = 50;

/** A look of the player's own: the visual values that differ from the defaults. The picture checks them as it uses them. */
export const ownLookSchema = v.object({
  id: runId,
  name: v.pipe(oneLine, v.trim(), v.nonEmpty(), v.maxLength(40, must('maxCharacters', { limit: 40 }))),
  /** The preset that it was made from. */
  base: v.optional(v.pipe(v.string(), v.maxLength(64))),
  changedAt: date,
  values: v.pipe(
    v.record(
      v.pipe(v.string(), v.maxLength(40)),
      v.union([v.pipe(v.number(), v.finite()), v.pipe(v.string(), v.maxLength(7))]),
    ),
    v.maxEntries(200),
  ),
});

const lifetimeSchema = v.object({ ...tallyState.entries, runs: whole(), ticks: whole() });

const profileSchema = v.object({
  name: nameSchema,
  /** The player has been asked for a name, as one was first about to be shown to somebody else. */
  wasAskedName: v.optional(flag),
  createdAt: date,
  usedAt: date,
  exportedAt: v.nullable(date),
  settings: settingsSchema,
  scores: listOf(scoreSchema, LIMITS.scoreRows),
  lifetime: lifetimeSchema,
  /** What each copy of the profile has added to `lifetime`, by that copy's id, so that a merge counts nothing twice. */
  lifetimeShares: v.optional(v.pipe(v.record(v.pipe(v.string(), v.maxLength(64)), lifetimeSchema), v.maxEntries(5000))),
  /** Oldest first. Each also marks how much of its run the lifetime figures already hold. */
  recent: listOf(v.object({ ...result, tally: tallyState }), RECENT_RUNS),
  /** Runs that were played to their end, oldest first. An earlier copy of one still plays, but is not ranked again. */
  ended: v.optional(listOf(runId, ENDED_RUNS), []),
  achievements: v.optional(listOf(oneOf(ACHIEVEMENT_NAMES), ACHIEVEMENT_NAMES.length), []),
  accounts: v.optional(listOf(accountSchema, MAX_ACCOUNTS), []),
  /** A merge may bring more than can be made. */
  looks: v.optional(listOf(ownLookSchema, MAX_LOOKS * 10)),
  /** An own look's id or a preset's name, which is shown for as long as the look in the settings is `over`. */
  pickedLook: v.optional(
    v.object({ id: v.pipe(v.string(), v.maxLength(64)), over: v.pipe(v.string(), v.maxLength(64)) }),
  ),
  ...MODE_PROGRESS,
});

const saveSchema = v.object({
  runId,
  ranked: flag,
  /** A run that the debug handle has touched is unranked, but has no mark. */
  mark: v.optional(oneOf(MARKS)),
  slowed: flag,
  savedAt: date,
  thumbnail: v.nullable(
    v.pipe(
      v.string(),
      v.maxLength(LIMITS.thumbnailLength, must('tooLarge')),
      v.regex(/^data:image\/(jpeg|png);base64,[A-Za-z0-9+/]+=*$/, must('picture')),
    ),
  ),
  run: snapshotSchema,
  /** A log that is not valid is dropped, and never costs the save. */
  log: v.optional(v.fallback(v.optional(logSchema), undefined)),
  /** For a race: the replay file of its ghost. Likewise dropped if it is not valid. */
  rival: v.optional(v.fallback(v.optional(base64Field(LIMITS.rivalBytes)), undefined)),
});

/** A log, with who flew it and what it came to. */
export const replaySchema = v.object({
  ...logSchema.entries,
  ...v.pick(scoreFields, ['name', 'date', 'score', 'variant', 'slowed']).entries,
  ranked: flag,
  /** For an online match: who last had each ship. */
  names: v.optional(listOf(v.pipe(oneLine, v.maxLength(400)), MAX_PLAYERS)),
});

/** A replay in a profile's file. For one of the profile's own runs, `id` is the run's id. */
export const exportedReplaySchema = v.object({ id: runId, isFriend: flag, file: base64Field(LIMITS.replayBytes) });
/** `dropUnreadable` checks each replay later, so that a bad one costs only itself. */
const uncheckedReplay = v.custom<ExportedReplay>(() => true);

export const contentsSchema = v.variant(
  'kind',
  [
    v.object({
      kind: v.literal('profile'),
      profile: profileSchema,
      slots: v.record(oneOf(SLOT_NAMES), saveSchema),
      replays: v.optional(listOf(uncheckedReplay, LIMITS.replays)),
      /** Drafts, which are likewise checked later. */
      levels: v.optional(listOf(v.unknown(), LIMITS.levels)),
    }),
    v.object({ kind: v.literal('slot'), save: saveSchema }),
    v.object({ kind: v.literal('settings'), settings: settingsSchema }),
    v.object({ kind: v.literal('scores'), scores: listOf(scoreSchema, LIMITS.scoreRows) }),
  ],
  must('expected', { expected: ['profile', 'slot', 'settings', 'scores'] }),
);

export type Score = v.InferOutput<typeof scoreSchema>;
export type OwnLook = v.InferOutput<typeof ownLookSchema>;
export type Account = v.InferOutput<typeof accountSchema>;
export type Profile = v.InferOutput<typeof profileSchema>;
export type Lifetime = Profile['lifetime'];
export type Save = v.InferOutput<typeof saveSchema>;
export type Replay = v.InferOutput<typeof replaySchema>;
export type ExportedReplay = v.InferOutput<typeof exportedReplaySchema>;
export type Mark = NonNullable<Save['mark']>;
/** What a file or a database record holds. */
export type Contents = v.InferOutput<typeof contentsSchema>;
export type ContentsOf<Kind> = Extract<Contents, { kind: Kind }>;

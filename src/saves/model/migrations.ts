// This file imports nothing. The game's schemas and tables change, and a released step must never change with them.
// A step may be given anything at all. It passes over what it does not recognise, for validation to name.

export type Json = Record<string, unknown>;

/** Turns a document of one version into the next, without changing the one it is given. */
export type Step = (document: Json) => Json;

const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

type Change = (value: unknown) => unknown;

/** Applies each change to the field of that name, if the object has it. */
const fields =
  (changes: Record<string, Change>): Change =>
  (value) =>
    isObject(value)
      ? Object.fromEntries(
          Object.entries(value).map(([key, field]) => [key, Object.hasOwn(changes, key) ? changes[key](field) : field]),
        )
      : value;

const object =
  (change: (value: Json) => Json): Change =>
  (value) =>
    isObject(value) ? change(value) : value;

const each =
  (change: Change): Change =>
  (value) =>
    Array.isArray(value) ? value.map(change) : value;

/** For the fields of a document that hold saves. */
const eachSave = (change: Change): Record<string, Change> => ({
  save: change,
  slots: object((slots) => Object.fromEntries(Object.entries(slots).map(([slot, save]) => [slot, change(save)]))),
});

/** Version 1's sectors, by what their goals were. The rest were to be cleared. */
const FIRST_GOALS = {
  survive: 'hailstones blizzard eddy firefall',
  protect: 'relay outpost lighthouse',
  gather: 'claim glitter seam crucible',
  boss: 'gate glacier horizon',
};
/** How far out each part rode, in its owner's radii. */
const FIRST_MOUNTS: Json = { turret: 1.46, reactor: 1.13, pylon: 2.5 };

const at = (list: unknown, place: unknown): unknown => (Array.isArray(list) ? list.at(Number(place)) : undefined);

/** The stop on the map that a campaign has reached. */
function stopOf({ map, route }: Json): Json {
  const stop = at(at(map, Array.isArray(route) ? route.length - 1 : 0), at(route, -1));
  return isObject(stop) ? stop : {};
}

function firstGoalOf(state: Json): string {
  const sector = String(stopOf(state).sector);
  return Object.entries(FIRST_GOALS).find(([, sectors]) => sectors.split(' ').includes(sector))?.[0] ?? 'clear';
}

/** A version 1 campaign finishes its sector in the arena that it has, and has no modules yet. */
function campaignTo2({ tally, report, held, ...state }: Json): Json {
  const goal = firstGoalOf(state);
  const unfitted = { modules: [], offer: [] };

  return {
    ...state,
    ...unfitted,
    checkpoint: object((checkpoint) => ({ ...checkpoint, ...unfitted }))(state.checkpoint),
    weapon: 'cannon',
    isFirstRules: true,
    isInFirstArena: true,

    held: { bomb: held, repair: held },
    goalCount: tally,
    scene: {
      goal,
      peaks: 0,
      isPeak: false,
      beat: 0,
      sent: 0,
      wait: 0,
      debut: null,
      isLeaderOut: false,
      site: { x: 0, y: 0 },
      comets: [],
      charges: {},
    },
    met: [],
    wreckedBy: null,
    report: report === '' ? [] : [{ id: 'text', text: report }],
  };
}

const runPartsTo2 = fields({
  shots: each(object((shot) => ({ kind: shot.player === null ? 'plasma' : 'cannon', ...shot }))),
  // Every fuse and every ram was the player's credit.
  rocks: each(object((rock) => ({ ...rock, byPlayer: Number(rock.fuse) > 0 || rock.kind === 'iron' }))),
  // A mine counted being set off as an attack.
  enemies: each(
    object((enemy) =>
      enemy.kind === 'mine'
        ? { ...enemy, attacks: 0, armed: Number(enemy.attacks) > 0 }
        : {
            ...enemy,
            armed: false,
            out: Object.hasOwn(FIRST_MOUNTS, String(enemy.kind)) ? FIRST_MOUNTS[String(enemy.kind)] : 0,
          },
    ),
  ),
  storm: object((state) => ({ ...state, rules: 1 })),
  expedition: object(campaignTo2),
});
const saveTo2 = fields({
  run: object((run) => ('version' in run ? run : { ...(runPartsTo2(run) as Json), version: 2 })),
});
/** "Veteran" and "2000 rocks" were words, and are ids. What else a player has typed there stays. */
const scoresTo2 = each(
  fields({
    variant: (words) =>
      /^(Cadet|Veteran|Ace|Daily|\d+ rocks)$/.test(String(words))
        ? String(words).toLowerCase().replace(' ', '-')
        : words,
  }),
);
const documentTo2 = fields({ ...eachSave(saveTo2), scores: scoresTo2, profile: fields({ scores: scoresTo2 }) });

/** Version 1's time limits in seconds, by goal, and what its quota of ore was made of. */
const FIRST_SECONDS: Json = { survive: 135, protect: 150, gather: 180 };
const FIRST_QUOTA = { base: 22, perThreat: 4, perRegion: 12, stopsPerRegion: 5 };

/** What a campaign that is still in the sector where version 1 saved it needs, to finish that sector as it began. */
function firstSectorOverrides(state: Json, goal: string, arena: unknown): Json {
  const { base, perThreat, perRegion, stopsPerRegion } = FIRST_QUOTA;
  const region = Math.floor((Array.isArray(state.route) ? state.route.length - 1 : 0) / stopsPerRegion);
  return {
    ...(isObject(arena) && { aspect: Number(arena.width) / Number(arena.height) }),
    hasStreams: false,
    ...(Object.hasOwn(FIRST_SECONDS, goal) && { seconds: FIRST_SECONDS[goal] }),
    ...(goal === 'gather' && { quota: base + perThreat * Number(stopOf(state).threat) + perRegion * region }),
  };
}

function campaignTo3({ isFirstRules, isInFirstArena, ...state }: Json, arena: unknown): Json {
  const withOverrides = object((scene) => ({
    ...scene,
    overrides: firstSectorOverrides(state, String(scene.goal), arena),
  }));
  return {
    ...state,
    rules: isFirstRules ? 1 : 2,
    ...(isInFirstArena === true && { scene: withOverrides(state.scene) }),
  };
}

/** Version 2 knew only that some player had acted. That was the thrower if a chain or a swing says so, and else the first. */
function runTo3(run: Json): Json {
  const throwers = [run.chains, run.ships].flat().filter(isObject);
  const playerBehind = ({ chain }: Json): unknown => throwers.find(({ id }) => id === chain)?.player ?? 0;
  const parts = fields({
    rocks: each(object(({ byPlayer, ...rock }) => ({ ...rock, creditedTo: byPlayer ? playerBehind(rock) : null }))),
    enemies: each(
      object(({ link = 0, ...enemy }) => ({
        ...enemy,
        attachedTo: link,
        creditedTo: enemy.chain ? playerBehind(enemy) : null,
      })),
    ),
    expedition: object((state) => campaignTo3(state, run.arena)),
  });
  return { ...(parts(run) as Json), version: 3 };
}
const documentTo3 = fields(eachSave(fields({ run: object((run) => (run.version === 2 ? runTo3(run) : run)) })));

/** Version 3 had one token, and knew only the last server that it was used with. It stays that server's. */
const documentTo4 = fields({
  profile: object(({ publishing, ...profile }) => ({
    ...profile,
    accounts: isObject(publishing) ? [{ ...publishing, ...(publishing.token !== undefined && { listedAs: '' }) }] : [],
  })),
});

/** `STEPS[0]` takes version 1 to 2, and so on. Add to the end only. */
export const STEPS: readonly Step[] = [documentTo2, documentTo3, documentTo4].map(
  (change) => (document) => change(document) as Json,
);

export function versionAfter(steps: readonly Step[]): number {
  return steps.length + 1;
}

export function migrate(document: Json, from: number, steps: readonly Step[]): Json {
  return steps.slice(from - 1).reduce((older, step) => step(older), document);
}

/** Brings a bare snapshot from any release up to date. Version 1's did not say their version. */
export function migrateSnapshot(run: unknown): unknown {
  const from = isObject(run) && typeof run.version === 'number' ? Math.max(1, run.version) : 1;
  return (migrate({ kind: 'slot', save: { run } }, from, STEPS).save as Json).run;
}

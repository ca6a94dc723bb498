// This file imports nothing. The game's schemas and tables change, and a released step must never change with them.
// A step may be given anything at all. It passes over what it does not recognise, for validation to name.

export type Json = Record<string, unknown>;

/** Turns a document of one version into the next, without changing the one it is given. */
export type Step = (document: Json) => Json;

const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

type Change = (value: unknown) => unknown;

/** Changes those of an object's fields that it has. */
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

function firstGoalOf({ map, route }: Json): string {
  const stop = at(at(map, Array.isArray(route) ? route.length - 1 : 0), at(route, -1));
  const sector = isObject(stop) ? String(stop.sector) : '';
  return Object.entries(FIRST_GOALS).find(([, sectors]) => sectors.split(' ').includes(sector))?.[0] ?? 'clear';
}

/** It finishes its sector in the arena that it has, and has no modules yet. */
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
const documentTo2 = fields({
  save: saveTo2,
  slots: object((slots) => Object.fromEntries(Object.entries(slots).map(([slot, save]) => [slot, saveTo2(save)]))),
  scores: scoresTo2,
  profile: fields({ scores: scoresTo2 }),
});

/** `STEPS[0]` takes version 1 to 2, and so on. Add to the end only. */
export const STEPS: readonly Step[] = [(document) => documentTo2(document) as Json];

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

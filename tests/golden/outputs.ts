import { isGhost } from '../../src/game/modes/brawl/ghosts';
import { arenaOf } from '../../src/game/modes/brawl/state';
import { safeRadius, signsOf as shipSignsOf } from '../../src/game/modes/brawl/view';
import { GOALS } from '../../src/game/modes/expedition/goals';
import { jsonChecksum } from '../../src/game/rewind/checksum';

// A golden run's digests cover the play. Its outputs are what the other layers are told meanwhile: the events, and what
// the mode gives the view, the HUD and the autopilot. They are kept apart, because they may change even where the rules are final.

export const OUTPUTS_FILE = 'tests/golden/outputs.json';
const VIEW_TICKS = 30;

function signsOf(enemy) {
  const { halfWidth, ...signs } = enemy.traits.signs ?? {};
  return { ...signs, halfWidth: halfWidth?.(enemy, enemy.body.radius) };
}

function brawlViewOf(run) {
  const { view, state } = run.mode;
  const { hasSides, hasTopAndBottom } = arenaOf(state);
  return [
    { hasSides, hasTopAndBottom },
    safeRadius(run, state) ?? null,
    view.killCam(run) ?? null,
    run.ships.map((ship) => [view.colorOf(ship.player), shipSignsOf(run, state, ship), isGhost(ship)]),
  ];
}

function viewOf(run) {
  const { id, rules, view, pilot, state } = run.mode;
  const { buttons, staysZoomedOut, radarRange, hasWalls, hasCrowdOfRocks, highlightsGiants } = view;
  const followsShip = rules.hasLargeArena;
  const [ship] = run.ships;
  return {
    traits: { buttons, followsShip, staysZoomedOut, radarRange, hasWalls, hasCrowdOfRocks, highlightsGiants },
    mood: view.mood(run),
    warnings: view.warnings?.(),
    waypoints: view.waypoints?.(run, ship),
    current: view.currentAt?.(run, ship.body.position),
    fireWall: view.fireWallX?.(),
    fittings: view.fittings?.(),
    orbiters: view.orbiters?.(run),
    rivals: id === 'brawl' ? brawlViewOf(run) : undefined,
    signs: run.enemies.map((enemy) => signsOf(enemy)),
    goal: state.phase === 'flight' ? GOALS[state.scene.goal].status(run, state) : undefined,
    destination: pilot.destination?.(run, ship),
  };
}

/** Give it each tick. It keeps a running checksum for each type of event and for the view, so a failure names which. */
export function outputWatcher() {
  const checksums = {};
  const add = (name, value) => {
    checksums[name] = jsonChecksum([checksums[name] ?? 0, value]);
  };
  return {
    watch(run) {
      for (const event of run.events) add(event.type, event);
      if (run.tick % VIEW_TICKS === 0) add('view', viewOf(run));
    },
    summary: () =>
      Object.keys(checksums)
        .sort()
        .map((name) => `${name}:${(checksums[name] >>> 12).toString(36)}`)
        .join(' '),
  };
}

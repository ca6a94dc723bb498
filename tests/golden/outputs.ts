import { IDLE } from '../../src/game/input';
import { isGhost } from '../../src/game/modes/brawl/ghosts';
import { arenaOf } from '../../src/game/modes/brawl/state';
import { safeRadius, signsOf as shipSignsOf } from '../../src/game/modes/brawl/view';
import { GOALS } from '../../src/game/modes/expedition/goals';
import { pathOf } from '../../src/game/modes/trick/flight';
import { playProof } from '../../src/game/modes/trick/proof';
import { courseOf } from '../../src/game/modes/trick/rules';
import { jsonChecksum } from '../../src/game/rewind/checksum';
import { swingOf } from '../../src/game/tether/line';

// A golden run's digests cover the play. Its outputs are what the other layers are told meanwhile: the events, and what
// the mode gives the view, the HUD and the autopilot. They are kept apart, because they may change even where the rules are final.

export const OUTPUTS_FILE = 'tests/golden/outputs.json';
const VIEW_TICKS = 30;

function signsOf(enemy) {
  const { halfWidth, ...signs } = enemy.traits.signs ?? {};
  return { ...signs, halfWidth: halfWidth?.(enemy, enemy.body.radius) };
}

/** All that a level's pieces ask to have drawn. */
function drawingOf(run, { pieces }) {
  const strokes = [];
  const note = (...stroke) => strokes.push(stroke);
  const placeOf = ({ body: { position } }) => ({ x: position.x, y: position.y });
  const paint = { time: run.tick / 60, prop: note, row: note, glow: note, lamp: note, placeOf };
  for (const placed of pieces) placed.kind.draw(paint, placed, run);
  return strokes;
}

function trickViewOf(run) {
  const { view, state } = run.mode;
  const [ship] = run.ships;
  const swing = swingOf(run, ship);
  const path = swing && pathOf(run, courseOf(run), swing, 120);
  return {
    margin: view.fixedCameraMargin,
    ending: view.ending(run),
    clip: view.killCam(run),
    blow: state.blow,
    mark: ship.mark,
    path,
    drawing: drawingOf(run, courseOf(run)),
  };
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
    level: id === 'trick' ? trickViewOf(run) : undefined,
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

/** The outputs of a level's proof, and of the three seconds that follow it. */
export function outputsOfProof(level) {
  const { watch, summary } = outputWatcher();
  const simulation = playProof(level, watch);
  for (let left = 180; left > 0; left--) {
    simulation.tick([IDLE]);
    watch(simulation.run);
  }
  return summary();
}

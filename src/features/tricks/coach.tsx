import type { VNode } from 'preact';
import { isThrownByPlayer, type ReadonlyEntity } from '../../game/entities';
import type { ReadonlyShip } from '../../game/entities/ship';
import type { TrickLevel } from '../../game/levels/level';
import { courseOf } from '../../game/modes/trick/rules';
import { isAmmunition } from '../../game/modes/trick/tether';
import type { ReadonlyRun } from '../../game/readonly-run';
import { bearing, nearest } from '../../game/systems/places';
import { ticks } from '../../game/time';
import { wrapAngle } from '../../math/trig';
import type { Point } from '../../math/wrap';
import type { Action } from '../../schema/actions';
import { msg } from '../../text';
import { useSampled, useServices } from '../../ui/hooks';
import { Prompt } from '../../ui/parts/prompts';

const WORDS = {
  hold: msg('Hold', 'prompt'),
  press: msg('Press'),
  release: msg('Let go'),
  aim: msg('Aim'),
  fly: msg('Fly'),
  pushOut: msg('Push far to fly'),
};
/** A load is seen to swing for this long before the next move is shown. */
const SWING = ticks(0.7);
/** Radians off its course at which a ship is told to turn before it thrusts. */
const OFF_COURSE = 0.45;
const THRUSTING = 0.6;

interface Advice {
  move: Exclude<keyof typeof WORDS, 'press' | 'pushOut'>;
  /** For a move of the stick: where to. */
  heading?: number;
}

/** Where a ship with nothing to do should go: to something to hook or, with a load, to the goal. */
function destinationOf(run: ReadonlyRun, ship: ReadonlyShip, lesson: TrickLevel['lesson']): Point | undefined {
  const { dock, exit } = courseOf(run).goals;
  const closest = (things: readonly ReadonlyEntity[]): Point | undefined =>
    nearest(run, things, { to: ship.body.position })?.body.position;
  if (lesson === 'sling') return exit[0]?.piece;
  if (lesson === 'tow')
    return ship.grip ? dock[0]?.piece : closest(run.structures.filter(({ kind }) => kind === 'pod'));
  return closest(run.rocks.filter((rock) => (ship.grip ? rock.kind === 'target' : isAmmunition(rock))));
}

/** The one thing to do next in a lesson. */
export function adviceFor(run: ReadonlyRun, ship: ReadonlyShip, lesson: TrickLevel['lesson']): Advice | undefined {
  const { grip, mark, body } = ship;
  if (run.over || (grip ? grip.whip > 0 : run.rocks.some(isThrownByPlayer) && mark === 0)) return undefined;
  if (grip ? grip.age < SWING : mark !== 0) return { move: 'hold' };
  const carries = lesson === 'swing' || lesson === 'tow';
  if (grip && !carries && (mark !== 0 || lesson === 'sling')) return { move: 'release' };
  const to = destinationOf(run, ship, lesson);
  // A straight line through a wall would be bad advice, so the ship is then only told to fly on.
  const heading = to && courseOf(run).isClear(run, body.position, to) ? bearing(run, body.position, to) : ship.angle;
  return { move: grip && !carries ? 'aim' : 'fly', heading };
}

function Thumb(): VNode {
  return (
    <svg class="thumb" viewBox="0 0 40 70" aria-hidden="true">
      <path d="M4 70V22A16 18 0 0 1 36 22V70Z" />
      <path class="nail" d="M11 30V20A9 10 0 0 1 29 20V30Q20 35 11 30Z" />
    </svg>
  );
}

/** Shows the next move of a lesson on the player's own device, in a word and a gesture. */
export function Coach({ lesson }: { lesson: TrickLevel['lesson'] }): VNode | undefined {
  const { runner, controls, view } = useServices();
  const shown = useSampled(() => {
    const { run, focus } = runner.session.viewpoint;
    const advice = adviceFor(run, focus, lesson);
    if (!advice) return undefined;
    const { move, heading = focus.angle } = advice;
    const off = wrapAngle(heading - focus.angle);
    if (move === 'fly' && Math.abs(off) < OFF_COURSE && focus.thrust > THRUSTING) return undefined;
    const steering: Action = move === 'fly' && Math.abs(off) < OFF_COURSE ? 'forward' : off > 0 ? 'left' : 'right';
    const isTether = move === 'hold' || move === 'release';
    const isToggle = controls.isTetherToggled || (controls.device === 'keyboard' && controls.pointers.swipesTether);
    if (isToggle && move === 'hold' && focus.grip) return undefined;
    return {
      move: isTether && isToggle ? ('press' as const) : move,
      action: isTether ? ('tether' as const) : steering,
      isHolding: focus.grip !== null && !isToggle,
      // In steps, so that the page is not redrawn for every degree.
      angle: Math.round((view.rig.yaw - heading) * 4) / 4,
    };
  });
  if (!shown) return undefined;
  const { move, action, isHolding, angle } = shown;
  const { device } = controls;
  const usesStick = action !== 'tether' && device !== 'keyboard';
  const word = <strong role="status">{WORDS[move === 'fly' && device === 'touch' ? 'pushOut' : move]()}</strong>;
  return (
    <>
      {/* The tether is still to be held while the other hand steers. */}
      {isHolding && action !== 'tether' && (
        <div class={`coach ${device} button-move kept`}>
          {device === 'touch' ? <Thumb /> : <Prompt actions={['tether']} seat={0} />}
        </div>
      )}
      <div
        key={move}
        class={`coach ${device} ${move} ${usesStick ? 'stick-move' : 'button-move'} ${isHolding ? 'holding' : ''}`}
        style={{ '--angle': `${angle}rad` }}
      >
        {device === 'touch' ? (
          <Thumb />
        ) : usesStick && action !== 'forward' ? (
          <span class="pad-stick" />
        ) : (
          <Prompt actions={[action]} seat={0} />
        )}
        {word}
      </div>
    </>
  );
}

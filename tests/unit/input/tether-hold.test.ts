import { expect, test } from 'vitest';
import { TetherHold } from '../../../src/input/tether-hold';

/**
 * A letter for each tick: `x` the button is down, `s` a scroll, `!` the load is lost, and `.` nothing. It gives `H` for each
 * tick in which the tether is held. With `hasRock`, holding it hooks a load at once.
 */
function held(ticks, { isToggle = true, hasRock = true, isLoaded = false } = {}) {
  const hold = new TetherHold();
  const ship = { grip: isLoaded ? { whip: 0 } : null };
  const read = (letter) => {
    if (letter === '!') [ship.grip, hasRock] = [null, false];
    const isHeld = hold.read({ tether: Number(letter === 'x'), togglesTether: letter === 's' }, ship, isToggle);
    ship.grip = isHeld && hasRock ? { whip: 0 } : null;
    return isHeld ? 'H' : '.';
  };
  return [...ticks].map(read).join('');
}

test.each([
  ['a held tether follows its button', '.xxx..x.', { isToggle: false }, '.HHH..H.'],
  ['a toggle holds until the next press', '.x...........xxx..x.', {}, '.HHHHHHHHHHHH.....HH'],
  ['a toggle that hooks nothing lets go by itself', 'x..........', { hasRock: false }, 'HHHHHHHH...'],
  ['a toggle lets go when its load is lost', 'x.........!.', {}, 'HHHHHHHHHH..'],
  ['a load from a save waits for a press', '...x.', { isLoaded: true }, 'HHH..'],
  ['a scroll toggles, though the button is held', '.s..........s..', { isToggle: false }, '.HHHHHHHHHHH...'],
  ['the button takes over from a scroll', 's..xx..', { isToggle: false }, 'HHHHH..'],
])('%s', (_, ticks, options, wanted) => {
  expect(held(ticks, options)).toBe(wanted);
});

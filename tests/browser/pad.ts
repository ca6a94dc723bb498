const INDEX = { A: 0, B: 1, X: 2, LB: 4, RT: 7, Start: 9, Up: 12, Down: 13, Right: 15 };

/** An emulated pad, as `window.pad`. Call it before the game is opened. */
export function plugIn(page, changes = {}) {
  return page.addInitScript((given) => {
    const buttons = Array.from({ length: 17 }, () => ({ value: 0 }));
    const vibrationActuator = { playEffect: async () => window.rumbles++ };
    const pad = { index: 0, connected: true, mapping: 'standard', axes: [0, 0, 0, 0], buttons, vibrationActuator };
    Object.assign(window, { rumbles: 0, pad: { ...pad, ...given } });
    navigator.getGamepads = () => [window.pad];
  }, changes);
}

/** Each button down for a frame and up for a frame. */
export function tapPad(page, names) {
  return page.evaluate(
    async (indices) => {
      for (const index of indices) {
        for (const value of [1, 0]) {
          pad.buttons[index].value = value;
          await new Promise(requestAnimationFrame);
        }
      }
    },
    names.split(' ').map((name) => INDEX[name]),
  );
}

/** From the title: has the stick turn the ship, where a new profile's points it. The focus comes back to where it was. */
export async function turnByStick(page) {
  for (const name of ['Settings', 'Controls', 'Turn', 'Back'])
    await page.getByRole('button', { name, exact: true }).dispatchEvent('click');
}

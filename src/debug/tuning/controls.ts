import type { Controller, GUI } from 'lil-gui';
import { type Step, UndoHistory } from './history';

/** A change that no release or blur has ended is kept after this long. */
const SETTLE_MS = 500;

export type Value = number | string;

/** One value that the panel can change. A text with no `options` is a colour. */
export interface Tunable {
  /** Its name in a file. */
  key: string;
  words: Words;
  range?: { min: number; max: number; step: number };
  options?: readonly string[];
  get(): Value;
  usual(): Value;
  /** Shows a value while it is being dragged. */
  set(value: Value): void;
  /** The change as it is to be kept and undone. By default that is `set`. */
  step?(from: Value, to: Value): Step;
  isIgnored?(): boolean;
}

export type Words = readonly [label: string, unit: string, hint: string];

/** "shipTurnRate" as "Ship turn rate". */
export const spelledOut = (key: string): string =>
  key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`).replace(/^./, (first) => first.toUpperCase());

export function addButtons(folder: GUI, buttons: Record<string, () => unknown>): void {
  const row = Object.assign(document.createElement('div'), { className: 'debug-buttons' });
  for (const name of Object.keys(buttons)) row.append(folder.add(buttons, name).domElement);
  folder.$children.append(row);
}

/** A line of text in a folder. */
export function addNote(folder: GUI, text = ''): HTMLElement {
  return folder.$children.appendChild(
    Object.assign(document.createElement('p'), { className: 'debug-note', textContent: text }),
  );
}

/** Gives each value a control with its label, hint and reset button, and keeps them all up to date. */
export class TuningControls {
  readonly history = new UndoHistory();
  private readonly rows = new Map<Controller, Tunable>();
  private settle: (() => void) | undefined;

  add(folder: GUI, tunable: Tunable): void {
    const { key, words, range, options } = tunable;
    const [label, unit, hint] = words;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const finish = (from: Value, to: Value): void => {
      if (from !== to)
        this.history.apply(tunable.step?.(from, to) ?? { undo: () => tunable.set(from), redo: () => tunable.set(to) });
    };
    let dragged: { from: Value; to: Value } | undefined;
    const settle = (): void => {
      clearTimeout(timer);
      const change = dragged;
      dragged = undefined;
      if (change) finish(change.from, change.to);
    };
    const holder = {
      get value(): Value {
        return tunable.get();
      },
      set value(to: Value) {
        dragged = { from: dragged?.from ?? tunable.get(), to };
        tunable.set(to);
      },
    };
    const controller = range
      ? folder.add(holder, 'value', range.min, range.max, range.step)
      : options
        ? folder.add(holder, 'value', [...options])
        : folder.addColor(holder, 'value');
    controller.name(unit ? `${label}, ${unit}` : label).onFinishChange(settle);
    controller.onChange(() => {
      clearTimeout(timer);
      this.settle = settle;
      // A slider that is still held is one change, however long it rests.
      if (!document.querySelector('.lil-gui .lil-dragging, .lil-dragging .lil-gui'))
        timer = setTimeout(settle, SETTLE_MS);
    });
    const reset = Object.assign(document.createElement('button'), {
      className: 'debug-reset',
      textContent: '↺',
      ariaLabel: `Reset ${label}`,
    });
    reset.addEventListener('click', () => {
      settle();
      finish(tunable.get(), tunable.usual());
    });
    controller.domElement.append(reset);
    controller.domElement.title = `${hint} (${key})`.trim();
    this.rows.set(controller, tunable);
  }

  /** Call before an undo, so that it takes back the change that is under way. */
  finishChange(): void {
    this.settle?.();
  }

  /** Shows the values as they are now, and marks those that are changed or have no effect. */
  refresh(): void {
    for (const [controller, tunable] of this.rows) {
      const { domElement } = controller;
      if (!domElement.isConnected) this.rows.delete(controller);
      if (!domElement.contains(document.activeElement) || document.activeElement instanceof HTMLButtonElement)
        controller.updateDisplay();
      domElement.classList.toggle('changed', tunable.get() !== tunable.usual());
      domElement.classList.toggle('ignored', tunable.isIgnored?.() === true);
    }
  }

  /** Shows only the values that have every word in their label, hint or name. "changed" finds those that are. */
  search(gui: GUI, text: string): void {
    const words = text.toLowerCase().split(/\s+/).filter(Boolean);
    const isFound = (controller: Controller): boolean => {
      const row = this.rows.get(controller);
      const about =
        row && `${row.key} ${row.words.join(' ')} ${row.get() === row.usual() ? '' : 'changed'}`.toLowerCase();
      return words.every((word) => about?.includes(word));
    };
    for (const folder of gui.foldersRecursive()) {
      const hasAny = folder.controllersRecursive().some(isFound);
      for (const controller of folder.controllers) controller.show(isFound(controller));
      folder.show(hasAny || words.length === 0).open(hasAny && words.length > 0);
    }
  }
}

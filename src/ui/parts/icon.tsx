import type { VNode } from 'preact';

/** Strokes on a 24 × 24 grid. */
const PATHS = {
  ship: 'M12 2 20 21 12 17 4 21Z',
  pause: 'M8 5V19M16 5V19',
  back: 'M15 5 8 12 15 19',
  jump: 'M13 2 5 14H11L10 22 19 9H13Z',
  arcade: 'M8 3 16 2 22 9 19 13 21 18 13 22 4 18 2 9Z M9 9 12 11 11 15',
  siege: 'M12 1V7M12 17V23M1 12H7M17 12H23M12 9 15 15H9Z M4 4 7 7M20 4 17 7M4 20 7 17M20 20 17 17',
  check: 'M4 12 10 18 20 6',
  warning: 'M12 3 22 20H2Z M12 10V14M12 17V17.2',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

import type { VNode } from 'preact';
import { FITTING_PATHS } from './fitting-icons';

/** Strokes on a 24 × 24 grid. */
const PATHS = {
  ...FITTING_PATHS,
  ship: 'M12 2 20 21 12 17 4 21Z',
  pause: 'M8 5V19M16 5V19',
  play: 'M7 4 20 12 7 20Z',
  ghost: 'M5 21V10A7 7 0 0 1 19 10V21L15.5 18 12 21 8.5 18Z M9.5 10V11M14.5 10V11',
  more: 'M3 12A1 1 0 1 0 3 11.9 M11 12A1 1 0 1 0 11 11.9 M19 12A1 1 0 1 0 19 11.9',
  pencil: 'M4 20 5 15 16 4 20 8 9 19Z M13.5 6.5 17.5 10.5',
  globe: 'M3 12A9 9 0 1 0 3 11.9 M3 12H21 M12 3C7 8 7 16 12 21C17 16 17 8 12 3',
  back: 'M15 5 8 12 15 19',
  jump: 'M13 2 5 14H11L10 22 19 9H13Z',
  arcade: 'M8 3 16 2 22 9 19 13 21 18 13 22 4 18 2 9Z M9 9 12 11 11 15',
  siege: 'M12 1V7M12 17V23M1 12H7M17 12H23M12 9 15 15H9Z M4 4 7 7M20 4 17 7M4 20 7 17M20 20 17 17',
  expedition: 'M4 20 9 13 15 15 20 5 M9 13 8 6 20 5 M2.5 20A1.5 1.5 0 1 0 2.5 19.9 M18 5A2 2 0 1 0 18 4.9',
  storm: 'M3 7 6 4 10 6 9 10 5 11Z M14 4 18 2 21 6 17 9Z M12 14 17 12 22 16 19 22 13 20Z M3 17 6 15 8 19 5 21Z',
  brawl: 'M2 22 5 14 10 19Z M22 2 19 10 14 5Z M10 10 13 9 15 12 14 15 10 14Z M3 9 7 5M17 19 21 15',
  trick: 'M2 20 10 5 16 15 M7 4H13 M14 18A4 4 0 1 0 14 17.9 M18 18V18.1',
  target: 'M3 12A9 9 0 1 0 3 11.9 M9 12A3 3 0 1 0 9 11.9',
  restart: 'M5 9A8 8 0 1 1 4.5 14 M4 3V9H10',
  bot: 'M5 8H19V20H5Z M12 8V3 M9 13V15M15 13V15',
  clear: 'M8 3 16 2 22 9 19 13 21 18 13 22 4 18 2 9Z',
  survive: 'M3 3 11 11M9 2 14 7M2 9 7 14 M12 16A4.5 4.5 0 1 0 12 15.9',
  protect: 'M3 12A9 9 0 1 0 3 11.9 M9 12A3 3 0 1 0 9 11.9 M12 3V9M12 15V21M3 12H9M15 12H21',
  gather: 'M7 4H17L22 10 12 21 2 10Z M2 10H22 M9 10 12 21 15 10',
  tow: 'M18 2 22 10 14 8Z M16 10C14 16 11 13 9 16 M3 18A3.5 3.5 0 1 0 3 17.9',
  convoy: 'M2 7H10L13 9.5 10 12H2Z M10 15H19L22 17.5 19 20H10Z M18 2V6M21 6V10',
  crack: 'M7 3H17L22 12 17 21H7L2 12Z M12 3 10 10 14 13 11 21',
  outrun: 'M3 2C8 6 1 9 6 12S2 18 4 22 M11 7 22 12 11 17 13 12Z',
  boss: 'M3 5 8 9 12 3 16 9 21 5 19 17 12 22 5 17Z M8 13 10 14.5M16 13 14 14.5',
  coin: 'M3 12A9 9 0 1 0 3 11.9 M12 8 15 12 12 16 9 12Z',
  bomb: 'M3 14A7.5 7.5 0 1 0 3 13.9 M16 8 19 5 M19 2V3M22 5H21',
  repair: 'M9 3H15V9H21V15H15V21H9V15H3V9H9Z',
  boost: 'M5 12 12 5 19 12 M5 19 12 12 19 19',
  health: 'M12 21 3 11V6L7 3 12 7 17 3 21 6V11Z',
  shield: 'M12 2 21 6 19 16 12 22 5 16 3 6Z',
  relic: 'M12 2 14.5 9.5 22 12 14.5 14.5 12 22 9.5 14.5 2 12 9.5 9.5Z',
  fire: 'M5 12A7 7 0 1 0 5 11.9 M12 1V7M12 17V23M1 12H7M17 12H23',
  tether: 'M2 22C9 22 5 14 12 13 M12 13 11 6 16 2 22 5 22 11 17 15Z',
  medal: 'M6 15A6 6 0 1 0 6 14.9 M9 10 5 2H10L12 6 14 2H19L15 10',
  reverse: 'M5 6 12 13 19 6 M5 12 12 19 19 12',
  fullscreen: 'M3 9V3H9M15 3H21V9M21 15V21H15M9 21H3V15',
  clock: 'M4 13A8 8 0 1 0 4 12.9 M12 9V13L15 15 M9 2H15',
  check: 'M4 12 10 18 20 6',
  warning: 'M12 3 22 20H2Z M12 10V14M12 17V17.2',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): VNode {
  return <Strokes path={PATHS[name]} />;
}

export function Strokes({ path }: { path: string }): VNode {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={path} />
    </svg>
  );
}

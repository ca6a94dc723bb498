import { ticks } from '../time';

export interface EnemyKind {
  radius: number;
  mass: number;
  health: number;
  points: number;
  /** Fragile ones are wrecked by any rock that they touch, solid ones bounce, and a part goes where its owner puts it. */
  build: 'fragile' | 'solid' | 'part';
  /** How many ticks before an attack it shows that one is coming. */
  warning: number;
  /** When shots glance off it. */
  armour?: 'always' | 'while it has parts';
  /** For a part: its damage goes to its owner. */
  conducts?: boolean;
  /** What it leaves when it is destroyed. */
  splitsInto?: 'hunter';
  /** A boss has a name, and its health is shown. */
  title?: string;
}

const KINDS = {
  largeSaucer: { radius: 2.1, mass: 4, health: 1, points: 200, build: 'fragile', warning: ticks(0.3) },
  smallSaucer: { radius: 1.3, mass: 2, health: 1, points: 1000, build: 'fragile', warning: ticks(0.3) },
  mine: { radius: 1.15, mass: 2, health: 2, points: 150, build: 'solid', warning: ticks(0.7) },
  satellite: {
    radius: 2.6,
    mass: 12,
    health: 6,
    points: 300,
    build: 'solid',
    warning: ticks(1.5),
    splitsInto: 'hunter',
  },
  hunter: { radius: 1.1, mass: 1.5, health: 2, points: 250, build: 'solid', warning: ticks(0.55) },
  warden: {
    radius: 5.2,
    mass: 900,
    health: 150,
    points: 5000,
    build: 'solid',
    warning: ticks(1),
    armour: 'while it has parts',
    title: 'The Warden',
  },
  turret: { radius: 1.7, mass: 10, health: 15, points: 300, build: 'part', warning: ticks(0.7) },
  lancer: {
    radius: 4.6,
    mass: 700,
    health: 300,
    points: 8000,
    build: 'solid',
    warning: ticks(1.4),
    armour: 'always',
    title: 'The Lancer',
  },
  reactor: { radius: 2.3, mass: 10, health: 1, points: 0, build: 'part', warning: 1, conducts: true },
  maw: {
    radius: 6,
    mass: 1500,
    health: 1400,
    points: 15_000,
    build: 'solid',
    warning: ticks(1.2),
    armour: 'while it has parts',
    title: 'The Maw',
  },
  pylon: { radius: 1.9, mass: 10, health: 110, points: 500, build: 'part', warning: ticks(1) },
} satisfies Record<string, EnemyKind>;

export type EnemyName = keyof typeof KINDS;
export const ENEMY_KINDS: Record<EnemyName, EnemyKind> = KINDS;

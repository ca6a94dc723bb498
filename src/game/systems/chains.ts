import type { Point } from '../../math/wrap';
import type { Chain } from '../entities/chain';
import { emit } from '../events';
import type { ReadonlyRun } from '../readonly-run';
import type { Run } from '../run';
import { ticks } from '../time';
import type { Credit } from './credit';

/** How long a chain outlives its last kill: as long as any fuse, or the flight of any piece or shard. */
const CHAIN_TIMEOUT = ticks(1);
/** No one throw takes more than this share of a boss's health, so that none skips a phase. */
const MAX_BOSS_DAMAGE_SHARE = 0.08;

export function chainById<T extends Readonly<Chain>>(run: { chains: readonly T[] }, id: number): T | undefined {
  return id === 0 ? undefined : run.chains.find((chain) => chain.id === id);
}

/** Whether an entity is the load that began its chain, and not something knocked on or broken off. */
export function wasThrown(run: ReadonlyRun, { id, chain }: { id: number; chain: number }): boolean {
  return chainById(run, chain)?.load === id;
}

export function openChain(run: Run, start: Pick<Chain, 'player' | 'load' | 'life'>): Credit {
  run.chains.push({ id: run.nextId, player: start.player, load: start.load, count: 0, bossHarm: 0, life: start.life });
  return { player: start.player, chain: run.nextId++ };
}

export function extendChain(run: Run, id: number, { x, y }: Point): void {
  const chain = chainById(run, id);
  if (!chain) return;
  chain.count++;
  chain.life = Math.max(chain.life, CHAIN_TIMEOUT);
  emit(run, { type: 'chained', player: chain.player, count: chain.count, x, y });
}

/** How much of some damage a chain, or one blow of a swing, may still do to a boss. */
export function harmToBoss(run: Run, id: number, { damage, maxHealth }: { damage: number; maxHealth: number }): number {
  const chain = chainById(run, id);
  const share = Math.min(damage / maxHealth, Math.max(0, MAX_BOSS_DAMAGE_SHARE - (chain?.bossHarm ?? 0)));
  if (chain) chain.bossHarm += share;
  return share * maxHealth;
}

export function ageChains(run: Run): void {
  for (let at = run.chains.length - 1; at >= 0; at--) {
    if (--run.chains[at].life > 0) continue;
    const [{ player, count }] = run.chains.splice(at, 1);
    emit(run, { type: 'chainEnded', player, count });
  }
}

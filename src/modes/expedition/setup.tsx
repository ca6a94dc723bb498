import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { play } from '../../features/play/flows';
import type { Hull } from '../../game/entities/ship-spec';
import type { RelicName, Unlockable } from '../../game/modes/expedition/tables';
import {
  DIFFICULTIES,
  type DifficultyName,
  HULLS,
  isUnlocked,
  RELICS,
  relicFor,
} from '../../game/modes/expedition/tables';
import type { WeaponName } from '../../game/weapons';
import { WEAPON_NAMES } from '../../game/weapons';
import { namesOf } from '../../schema/tables';
import type { PlayOptions } from '../../shell/session';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Card } from '../../ui/parts/card';
import { Panel } from '../../ui/parts/panel';
import type { SetupProps } from '../text';
import { DIFFICULTY_TEXT, HULL_TEXT, regionText, WEAPON_TEXT } from './names';

function lockOf(thing: Unlockable, relics: readonly RelicName[]): { note?: string; unavailable: boolean } {
  const relic = isUnlocked(thing, relics) ? undefined : relicFor(thing);
  return {
    note: relic && `Locked: a relic of ${regionText(RELICS[relic].region).name}`,
    unavailable: relic !== undefined,
  };
}

export function ExpeditionSetup({ players, pick, planned }: SetupProps): VNode {
  const services = useServices();
  const { nav, saves } = services;
  const { relics, settings } = saves.profile;
  const [difficulty, setDifficulty] = useState<DifficultyName>(planned?.difficulty ?? 'cadet');
  const [hull, setHull] = useState<Hull>(planned?.hull ?? 'kestrel');
  const [weapon, setWeapon] = useState<WeaponName>(planned?.weapon ?? 'cannon');
  const start = (): void =>
    (pick ?? ((options: PlayOptions): void => play(services, options)))({
      mode: 'expedition',
      players,
      difficulty,
      hull,
      weapon,
      lessons: settings.accessibility.hints,
      knownRelics: relics,
    });

  const footer = (
    <>
      <Button kind="primary" first onPress={start}>
        {pick ? 'Choose' : 'Launch'}
      </Button>
      <Button onPress={() => nav.open({ name: 'collection', mode: 'expedition' })}>Codex and relics</Button>
    </>
  );
  return (
    <Panel title="Expedition" size="wide" footer={footer}>
      <h3>Difficulty</h3>
      <div class="cards compact">
        {namesOf(DIFFICULTIES).map((id) => (
          <Card key={id} {...DIFFICULTY_TEXT[id]} pressed={id === difficulty} onPress={() => setDifficulty(id)} />
        ))}
      </div>
      <h3>Weapon</h3>
      <div class="cards compact weapons">
        {WEAPON_NAMES.map((id) => (
          <Card
            key={id}
            {...WEAPON_TEXT[id]}
            {...lockOf(id, relics)}
            icon={id}
            pressed={id === weapon}
            onPress={() => setWeapon(id)}
          />
        ))}
      </div>
      <h3>Hull</h3>
      <div class="cards compact">
        {namesOf(HULLS).map((id) => (
          <Card key={id} {...HULL_TEXT[id]} {...lockOf(id, relics)} pressed={id === hull} onPress={() => setHull(id)} />
        ))}
      </div>
    </Panel>
  );
}

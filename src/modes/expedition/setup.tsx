import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { play } from '../../features/play/flows';
import type { Hull } from '../../game/entities/ship-spec';
import type { DifficultyName, RelicName, Unlockable } from '../../game/modes/expedition/tables';
import { DIFFICULTIES, HULLS, isUnlocked, RELICS, relicFor } from '../../game/modes/expedition/tables';
import { WEAPON_NAMES, type WeaponName } from '../../game/weapons';
import { namesOf } from '../../schema/tables';
import type { PlayOptions } from '../../shell/session';
import { t } from '../../text';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Card } from '../../ui/parts/card';
import { Panel } from '../../ui/parts/panel';
import type { SetupProps } from '../text';
import { DIFFICULTY_TEXT, HULL_TEXT, regionText, WEAPON_TEXT, worded } from './names';

function lockOf(thing: Unlockable, relics: readonly RelicName[]): { note?: string; unavailable: boolean } {
  const relic = isUnlocked(thing, relics) ? undefined : relicFor(thing);
  return {
    note: relic && t('Locked: a relic of {region}', { region: regionText(RELICS[relic].region).name() }),
    unavailable: relic !== undefined,
  };
}

function option<T>(id: T, chosen: T, choose: (id: T) => void): { pressed: boolean; onPress(): void } {
  return { pressed: id === chosen, onPress: () => choose(id) };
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
        {pick ? t('Choose') : t('Launch')}
      </Button>
      <Button onPress={() => nav.open({ name: 'collection', mode: 'expedition' })}>{t('Codex and relics')}</Button>
    </>
  );
  return (
    <Panel title={t('Expedition')} size="wide" footer={footer}>
      <h3>{t('Difficulty')}</h3>
      <div class="cards compact">
        {namesOf(DIFFICULTIES).map((id) => (
          <Card key={id} {...worded(DIFFICULTY_TEXT[id])} {...option(id, difficulty, setDifficulty)} />
        ))}
      </div>
      <h3>{t('Weapon')}</h3>
      <div class="cards compact weapons">
        {WEAPON_NAMES.map((id) => (
          <Card
            key={id}
            {...worded(WEAPON_TEXT[id])}
            {...lockOf(id, relics)}
            icon={id}
            {...option(id, weapon, setWeapon)}
          />
        ))}
      </div>
      <h3>{t('Hull')}</h3>
      <div class="cards compact">
        {namesOf(HULLS).map((id) => (
          <Card key={id} {...worded(HULL_TEXT[id])} {...lockOf(id, relics)} {...option(id, hull, setHull)} />
        ))}
      </div>
    </Panel>
  );
}

import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Hull } from '../../../game/entities/ship-spec';
import {
  DIFFICULTIES,
  type DifficultyName,
  HULLS,
  isUnlocked,
  RELIC_NAMES,
  RELICS,
} from '../../../game/modes/expedition/tables';
import { namesOf } from '../../../schema/tables';
import { useServices } from '../../context';
import { Button } from '../../parts/button';
import { Card } from '../../parts/card';
import { Icon } from '../../parts/icon';
import { Panel } from '../../parts/panel';
import { DIFFICULTY_TEXT, HULL_TEXT, RELIC_TEXT, regionText } from './names';

export function Relics(): VNode {
  const { relics } = useServices().saves.profile;
  return (
    <Panel title={`Relics · ${relics.length} of ${RELIC_NAMES.length}`} size="wide" readOnly>
      <div class="cards triple relics">
        {RELIC_NAMES.map((id) => {
          const { region, unlocks } = RELICS[id];
          const { name, text } = RELIC_TEXT[id];
          const found = relics.includes(id);
          return (
            <div key={id} class={found ? 'found' : ''}>
              <Icon name="relic" />
              <div class="grow">
                <strong>{found ? name : 'Not found'}</strong>
                <small>
                  {found ? text : `Somewhere in ${regionText(region).name}.`}{' '}
                  {unlocks && `Unlocks the ${HULL_TEXT[unlocks].name}.`}
                </small>
              </div>
            </div>
          );
        })}
      </div>
    </Panel>
  );
}

export function ExpeditionSetup({ players }: { players: number }): VNode {
  const { app, saves } = useServices();
  const { relics, settings } = saves.profile;
  const [difficulty, setDifficulty] = useState<DifficultyName>('cadet');
  const [hull, setHull] = useState<Hull>('kestrel');
  const start = (): void =>
    app.play({
      mode: 'expedition',
      players,
      difficulty,
      hull,
      lessons: settings.accessibility.hints,
      knownRelics: relics,
    });

  const footer = (
    <>
      <Button kind="primary" first onPress={start}>
        Launch
      </Button>
      <Button onPress={() => app.open({ name: 'collection', mode: 'expedition' })}>
        Relics {relics.length} of {RELIC_NAMES.length}
      </Button>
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
      <h3>Hull</h3>
      <div class="cards compact">
        {namesOf(HULLS).map((id) => {
          const locked = !isUnlocked(id, relics);
          return (
            <Card
              key={id}
              {...HULL_TEXT[id]}
              note={locked && 'Locked: find its relic'}
              unavailable={locked}
              pressed={id === hull}
              onPress={() => setHull(id)}
            />
          );
        })}
      </div>
    </Panel>
  );
}

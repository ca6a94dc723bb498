import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { CraftName } from '../../game/enemies';
import { CRAFT_NAMES } from '../../game/enemies';
import { RELIC_NAMES, RELICS } from '../../game/modes/expedition/tables';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Choice } from '../../ui/parts/choice';
import { Icon } from '../../ui/parts/icon';
import { Panel } from '../../ui/parts/panel';
import { ENEMY_TEXT } from './enemy-names';
import { unlocksText } from './module-names';
import { RELIC_TEXT, regionText } from './names';

const PAGES = ['Enemies', 'Relics'] as const;

function Relics(): VNode {
  const { relics } = useServices().saves.profile;
  return (
    <div class="cards triple relics">
      {RELIC_NAMES.map((id) => {
        const { name, text } = RELIC_TEXT[id];
        const found = relics.includes(id);
        return (
          <div key={id} class={found ? 'found' : ''}>
            <Icon name="relic" />
            <div class="grow">
              <strong>{found ? name : 'Not found'}</strong>
              <small>
                {found ? text : `Somewhere in ${regionText(RELICS[id].region).name}.`} {unlocksText(id)}
              </small>
            </div>
          </div>
        );
      })}
    </div>
  );
}

function Enemies(): VNode {
  const { runner, saves } = useServices();
  const { met } = saves.profile;
  const [shown, setShown] = useState<CraftName>(CRAFT_NAMES[0]);
  const isKnown = met.includes(shown);
  const { name, text, answer } = ENEMY_TEXT[shown];
  useLayoutEffect(() => {
    runner.exhibit.value = { model: shown, isKnown };
    return () => {
      runner.exhibit.value = undefined;
    };
  }, [shown, isKnown]);
  return (
    <>
      <div class="entry" aria-live="polite">
        <strong>{isKnown ? name : 'Not met yet'}</strong>
        <p>{isKnown ? `${text} ${answer}.` : 'Fly further into an expedition to find it.'}</p>
      </div>
      <div class="chips">
        {CRAFT_NAMES.map((id, at) => (
          <Button key={id} kind="chip" first={at === 0} pressed={id === shown} onPress={() => setShown(id)}>
            {met.includes(id) ? ENEMY_TEXT[id].name : `No. ${at + 1}`}
          </Button>
        ))}
      </div>
    </>
  );
}

/** What a profile has met and found. The enemy that is chosen is shown in the scene beside it. */
export function Codex(): VNode {
  const { met, relics } = useServices().saves.profile;
  const [page, setPage] = useState<(typeof PAGES)[number]>('Enemies');
  const counts = {
    Enemies: `${met.length} of ${CRAFT_NAMES.length}`,
    Relics: `${relics.length} of ${RELIC_NAMES.length}`,
  };
  const tabs = (
    <Choice label="Page" options={PAGES} value={page} name={(id) => `${id} · ${counts[id]}`} onChange={setPage} />
  );
  return (
    <Panel title="Codex" size={page === 'Enemies' ? 'beside' : 'wide'} tabs={tabs} readOnly={page === 'Relics'}>
      {page === 'Enemies' ? <Enemies /> : <Relics />}
    </Panel>
  );
}

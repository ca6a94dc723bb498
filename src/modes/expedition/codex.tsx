import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { CRAFT_NAMES, type CraftName } from '../../game/enemies';
import { RELIC_NAMES, RELICS } from '../../game/modes/expedition/tables';
import { t } from '../../text';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Choice } from '../../ui/parts/choice';
import { Icon } from '../../ui/parts/icon';
import { Panel } from '../../ui/parts/panel';
import { ENEMY_ADVICE, ENEMY_TEXT } from './enemy-names';
import { unlocksText } from './module-names';
import { RELIC_TEXT, regionText, worded } from './names';

const PAGES = ['enemies', 'relics'] as const;

function Relics(): VNode {
  const { relics } = useServices().saves.profile;
  return (
    <div class="cards triple relics">
      {RELIC_NAMES.map((id) => {
        const { name, text } = worded(RELIC_TEXT[id]);
        const region = regionText(RELICS[id].region).name();
        const found = relics.includes(id);
        return (
          <div key={id} class={found ? 'found' : ''}>
            <Icon name="relic" />
            <div class="grow">
              <strong>{found ? name : t('Not found')}</strong>
              <small>
                {found ? text : t('Somewhere in {region}.', { region })} {unlocksText(id)}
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
  const { name, text } = worded(ENEMY_TEXT[shown]);
  const entry = t('{description} {advice}.', { description: text, advice: ENEMY_ADVICE[shown]() });
  useLayoutEffect(() => {
    runner.exhibit.value = { model: shown, isKnown };
    return () => {
      runner.exhibit.value = undefined;
    };
  }, [shown, isKnown]);
  return (
    <>
      <div class="entry" aria-live="polite">
        <strong>{isKnown ? name : t('Not met yet')}</strong>
        <p>{isKnown ? entry : t('Fly further into an expedition to find it.')}</p>
      </div>
      <div class="chips">
        {CRAFT_NAMES.map((id, at) => (
          <Button key={id} kind="chip" first={at === 0} pressed={id === shown} onPress={() => setShown(id)}>
            {met.includes(id) ? ENEMY_TEXT[id].name() : t('No. {number}', { number: at + 1 })}
          </Button>
        ))}
      </div>
    </>
  );
}

/** What a profile has met and found. The chosen enemy is shown in the scene, beside the panel. */
export function Codex(): VNode {
  const { met, relics } = useServices().saves.profile;
  const [page, setPage] = useState<(typeof PAGES)[number]>('enemies');
  const labels = {
    enemies: t('Enemies · {done} of {of}', { done: met.length, of: CRAFT_NAMES.length }),
    relics: t('Relics · {done} of {of}', { done: relics.length, of: RELIC_NAMES.length }),
  };
  const tabs = <Choice label={t('Page')} options={PAGES} value={page} name={(id) => labels[id]} onChange={setPage} />;
  return (
    <Panel title={t('Codex')} size={page === 'enemies' ? 'beside' : 'wide'} tabs={tabs} readOnly={page === 'relics'}>
      {page === 'enemies' ? <Enemies /> : <Relics />}
    </Panel>
  );
}

import type { VNode } from 'preact';
import { ACHIEVEMENT_NAMES } from '../../game/achievements';
import { namesOf } from '../../schema/tables';
import { t } from '../../text';
import { useServices } from '../../ui/hooks';
import { Icon } from '../../ui/parts/icon';
import { Panel } from '../../ui/parts/panel';
import { ACHIEVEMENT_TEXT } from './achievement-text';

export function Achievements(): VNode {
  const { achievements } = useServices().saves.profile;
  const [won, total] = [achievements.length, ACHIEVEMENT_NAMES.length];
  return (
    <Panel title={t('Achievements · {won, number} of {total, number}', { won, total })} size="wide" readOnly>
      <div class="cards triple relics feats">
        {namesOf(ACHIEVEMENT_TEXT).map((id) => {
          const [icon, name, text] = ACHIEVEMENT_TEXT[id];
          const isWon = achievements.includes(id);
          return (
            <div key={id} class={isWon ? 'found' : ''}>
              <Icon name={icon} />
              <div class="grow">
                <strong>{isWon ? t('{name} · won', { name: name() }) : name()}</strong>
                <small>{text()}</small>
              </div>
            </div>
          );
        })}
      </div>
    </Panel>
  );
}

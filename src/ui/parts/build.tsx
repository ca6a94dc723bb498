import type { VNode } from 'preact';
import type { BuildPart } from '../../modes/text';
import { t } from '../../text';
import { Icon } from './icon';

/** The weapon, modules and upgrades that a ship carries. */
export function Build({ parts }: { parts: readonly BuildPart[] }): VNode {
  return (
    <ul class="build" aria-label={t('Build', {}, 'a ship’s equipment')}>
      {parts.map(({ icon, name, text, group }) => (
        <li key={icon} class={group} title={text}>
          <Icon name={icon} />
          {name}
        </li>
      ))}
    </ul>
  );
}

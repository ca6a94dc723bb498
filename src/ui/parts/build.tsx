import type { VNode } from 'preact';
import type { BuildPart } from '../../modes/text';
import { Icon } from './icon';

/** What a ship is made of. */
export function Build({ parts }: { parts: readonly BuildPart[] }): VNode {
  return (
    <ul class="build" aria-label="Build">
      {parts.map(({ icon, name, text, group }) => (
        <li key={name} class={group} title={text}>
          <Icon name={icon} />
          {name}
        </li>
      ))}
    </ul>
  );
}

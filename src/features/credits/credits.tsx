import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';

const NOTICES = './third-party-notices.txt';
/** In that file a title stands between two rules, above its text. */
const SECTION = /^=+\n(.+)\n=+\n/m;

function sectionsOf(text: string): { title: string; licence: string }[] {
  const [, ...parts] = text.split(SECTION);
  return parts.flatMap((title, at) => (at % 2 === 0 ? { title, licence: parts[at + 1].trim() } : []));
}

export function Credits(): VNode {
  const { nav } = useServices();
  const [sections, setSections] = useState<ReturnType<typeof sectionsOf> | undefined>(undefined);
  useEffect(() => {
    fetch(NOTICES)
      .then(async (response) => setSections(sectionsOf(await response.text())))
      .catch(() => setSections([]));
  }, []);
  const download = (
    <a class="button chip" href={NOTICES} download>
      All as a file
    </a>
  );
  return (
    <Panel title="Credits" size="tall" aside={download}>
      <p>
        The models, skies, sounds and music were made for this game. It is built on Three.js, cannon-es and Dexie, and
        its letters are Oxanium. With thanks to everyone who made these:
      </p>
      {sections?.length === 0 && (
        <p class="problem">The notices could not be fetched. They are in {NOTICES.slice(2)}.</p>
      )}
      <div class="chips">
        {sections?.map(({ title, licence }) => (
          <Button key={title} kind="chip" onPress={() => nav.open({ name: 'licence', title, text: licence })}>
            {title}
          </Button>
        ))}
      </div>
    </Panel>
  );
}

export function Licence({ title, text }: { title: string; text: string }): VNode {
  return (
    <Panel title={title} size="tall" readOnly>
      <p class="licence selectable">{text}</p>
    </Panel>
  );
}

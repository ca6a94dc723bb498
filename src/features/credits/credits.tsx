import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { t } from '../../text';
import { useServices } from '../../ui/hooks';
import { Chip } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';

const NOTICES = './third-party-notices.txt';
/** In the notices, each title stands between two lines of equals signs, above its licence. */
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
      {t('All as a file')}
    </a>
  );
  return (
    <Panel title={t('Credits')} size="tall" aside={download}>
      <p>
        {t(
          'The models, skies, sounds and music were made for this game. It is built on Three.js, cannon-es and Dexie, and its letters are Oxanium and Exo 2. With thanks to everyone who made these:',
        )}
      </p>
      {sections?.length === 0 && (
        <p class="problem">{t('The notices could not be fetched. They are in {file}.', { file: NOTICES.slice(2) })}</p>
      )}
      <div class="chips">
        {sections?.map(({ title, licence }) => (
          <Chip key={title} text={title} onPress={() => nav.open({ name: 'licence', title, text: licence })} />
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

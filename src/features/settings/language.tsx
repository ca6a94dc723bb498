import type { VNode } from 'preact';
import { BROWSER_LANGUAGE } from '../../saves/model/settings';
import { LANGUAGES } from '../../schema/build';
import { language, t } from '../../text';
import { useServices } from '../../ui/hooks';
import { Chip } from '../../ui/parts/button';
import { Icon } from '../../ui/parts/icon';
import { Panel } from '../../ui/parts/panel';
import { sayMissing } from './languages';

/** A language's name in that language. */
function OwnName({ tag }: { tag: string }): VNode {
  const name = new Intl.DisplayNames(tag, { type: 'language', languageDisplay: 'standard' }).of(tag) ?? tag;
  return <span lang={tag}>{name[0].toLocaleUpperCase(tag) + name.slice(1)}</span>;
}

/** The globe lets someone find it who cannot read the present language. */
export function LanguageButton(): VNode {
  const { nav } = useServices();
  return (
    <Chip onPress={() => nav.open({ name: 'language' })}>
      <Icon name="globe" /> <OwnName tag={language.value.tag} />
    </Chip>
  );
}

export function LanguageScreen(): VNode {
  const { saves, languages, notices } = useServices();
  const stored = saves.profile.settings.general.language;
  const chosen = stored === BROWSER_LANGUAGE ? stored : languages.tagFor(stored);
  const pick = async (setting: string): Promise<void> => {
    if (!(await languages.pick(saves, setting))) sayMissing(notices);
  };
  return (
    <Panel title={t('Language')}>
      <fieldset class="chips languages" aria-label={t('Language')}>
        {[BROWSER_LANGUAGE, ...LANGUAGES].map((tag) => (
          <Chip key={tag} pressed={tag === chosen} first={tag === chosen} onPress={() => pick(tag)}>
            {tag === BROWSER_LANGUAGE ? t('As the browser') : <OwnName tag={tag} />}
          </Chip>
        ))}
      </fieldset>
      <p class="note">{t('The translations were made by an AI model. No native speaker has checked them.')}</p>
    </Panel>
  );
}

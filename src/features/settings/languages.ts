import { computed, effect } from '@preact/signals';
import ENGLISH from '../../../assets/text/en.po';
import type { SaveService } from '../../saves/service';
import { LANGUAGES } from '../../schema/build';
import { fetchPart } from '../../shell/browser/missing-part';
import type { Notices } from '../../shell/notices';
import { keyOfMessage, type Language, language, t } from '../../text';
import { nearestLanguage } from '../../text/nearest';

declare module '../../shell/services' {
  interface Services {
    languages: Languages;
  }
}

const PSEUDO_TAG = 'en-xa';

async function catalogueOf(tag: string): Promise<[string, string][]> {
  const response = await fetch(`text/${tag}.json`);
  return response.json();
}

async function fetchLanguage(tag: string): Promise<Language> {
  if (tag === PSEUDO_TAG) return (await fetchPart(import('../../text/pseudo'))).PSEUDO;
  const messages = new Map([...ENGLISH, ...(tag === 'en' ? [] : await catalogueOf(tag))]);
  return { tag, translate: (english, context) => messages.get(keyOfMessage(english, context)) };
}

/** Keeps the page in the player's language. */
export class Languages {
  private wanted = '';

  /** `asked` is the address's `lang`, which comes before the setting until the player picks a language. */
  constructor(private asked: string | undefined) {}

  /** The language that a setting stands for in this browser. */
  tagFor(setting: string): string {
    return nearestLanguage([setting, ...navigator.languages], LANGUAGES);
  }

  /** Resolves to false if the language could not be fetched. The page then stays as it is. */
  async show(setting = ''): Promise<boolean> {
    const tag = this.asked?.toLowerCase() === PSEUDO_TAG ? PSEUDO_TAG : this.tagFor(this.asked ?? setting);
    const isShown = tag === this.wanted && tag === language.peek().tag;
    this.wanted = tag;
    const fetched = isShown ? language.peek() : await fetchLanguage(tag).catch(() => undefined);
    if (!fetched || tag !== this.wanted) return fetched !== undefined;
    language.value = fetched;
    document.documentElement.lang = fetched.tag;
    document.getElementById('stage')?.setAttribute('aria-label', t('The field of play'));
    document.querySelector('#loading progress')?.setAttribute('aria-label', t('Loading'));
    return true;
  }

  /** For the player's own choice, which is stored only if it can be shown. */
  async pick(saves: SaveService, setting: string): Promise<boolean> {
    this.asked = undefined;
    const isShown = await this.show(setting);
    if (isShown) void saves.set('general', 'language', setting);
    return isShown;
  }

  /** Shows the profile's language, now and whenever that or the browser's changes. Resolves once it is first shown. */
  async follow(saves: SaveService, notices: Notices): Promise<void> {
    const setting = computed(() => saves.profile.settings.general.language);
    if (!(await this.show(setting.value))) sayMissing(notices);
    const follow = (): void => void this.show(setting.value);
    effect(follow);
    for (const type of ['languagechange', 'online']) window.addEventListener(type, follow);
  }
}

export function sayMissing(notices: Notices): void {
  notices.say('bad', t('The language could not be downloaded. Check your connection.'));
}

import ENGLISH from '../../../assets/text/en.po';
import { keyOfMessage, language } from '../../text';

/** `tag` is the address's `lang`. */
export async function chooseLanguage(tag: string | undefined): Promise<void> {
  language.value =
    tag?.toLowerCase() === 'en-xa'
      ? (await import('../../text/pseudo')).PSEUDO
      : { tag: 'en', translate: (english, context) => ENGLISH.get(keyOfMessage(english, context)) };
  document.documentElement.lang = language.value.tag;
}

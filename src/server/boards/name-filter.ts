import { englishDataset, englishRecommendedTransformers, RegExpMatcher } from 'obscenity';
import { STAND_IN_NAME } from '../../text/boards';

const PROFANITY = new RegExpMatcher({ ...englishDataset.build(), ...englishRecommendedTransformers });
/** What cannot be seen, or turns text round. The joiners and selectors stay, since emoji and some scripts need them. */
const INVISIBLE = /(?![\u200c\u200d]|\p{Variation_Selector})[\p{Default_Ignorable_Code_Point}\p{Cf}\u2800]/gu;
/** More marks than this on one letter spill over the rows round it. */
const PILED_MARKS = /(\p{M}{3})\p{M}+/gu;
const WEB_ADDRESS = /:\/\/|\bwww\.|\w\.(com|net|org|gg|io|tv|ru|xyz)\b/i;

/** A name as everyone may see it. One that does not pass is replaced, and costs its player nothing else. */
export function publicName(name: string): string {
  const tidy = name.normalize('NFC').replace(INVISIBLE, '').replace(PILED_MARKS, '$1').replace(/\s+/g, ' ').trim();
  const plain = tidy.normalize('NFKD').replace(/[\p{M}\p{Cf}]/gu, '');
  // Letters that are spaced out one by one, as in "r u d e", are read as a word too.
  const closedUp = plain.replace(/(?<=(?:^|\P{L})\p{L})\P{L}+(?=\p{L}(?:\P{L}|$))/gu, '');
  const isRude = [plain, closedUp].some((text) => PROFANITY.hasMatch(text));
  return plain.trim() === '' || isRude || WEB_ADDRESS.test(plain) ? STAND_IN_NAME : tidy;
}

import { englishDataset, englishRecommendedTransformers, RegExpMatcher } from 'obscenity';
import tlds from 'tlds' with { type: 'json' };
import unhomoglyph from 'unhomoglyph';

const PROFANITY = new RegExpMatcher({ ...englishDataset.build(), ...englishRecommendedTransformers });
/** What a rude word may be joined to and still be one. With any other letters it is taken for a part of a real name. */
const PREFIX = /^(|big|bull|dumb|eat|fat|horse|jack|mother|(eat|lick|suck)?(my|ur|your)|x+)$/i;
const SUFFIX =
  /^(|e|ed|er|in|ing|o|y|bag|boy|eater|face|head|hole|hub|licker|lord|master|off|sex|stain|sucker|wipe|you|x+)(s|z)?$/i;
/** Words that are rude even inside another word. */
const ALWAYS_RUDE = /fuck|nigger|nigga(?!rd)|faggot|cocksuck/i;
/** Real names that the rule above would take for a rude word with an ending. Only this spelling of each passes. */
const REAL_NAMES = /\b(Assy|Bich|Cumm?in(g?s|g)?|Dick(ins|s|y)|Dykes?|Fager|Faggin|Fuk|Hooker)\b/g;
const WORD = /\p{Lu}?[\p{Ll}\p{Lo}\d@$]+|[\p{Lu}\d@$]+(?!\p{Ll})/gu;
/** Letters that are spaced out one by one, as in "r u d e". */
const SPACING = /(?<=(?:^|\P{L})\p{L})\P{L}+(?=\p{L}(?:\P{L}|$))/gu;

const TOP_DOMAINS: ReadonlySet<string> = new Set(tlds);
/** What people write in place of a dot. */
const DOTS = /\s*[([{]\s*(dot|\.)\s*[)\]}]\s*|\s+dot\s+|[.。·․•・∙]+/gi;
/** An ending with one capital, as in "Wei.Li", is a name's. Before a path, a comma or spaces may stand for the dot. */
const DOMAIN = /[\p{L}\d]\.(\p{Ll}+|\p{Lu}{2,})(?!\.?\p{L})|[\p{L}\d]\s*[.,]\s*(\p{L}+)\s*\//gu;
const PLAIN_ADDRESS = /:\/\/|\bwww\.|\d+\.\d+\.\d+\.\d+|\w\s*\.\s*(com|net|org|gg|xyz)\b|\w\.(io|tv|ru)\b/i;
/** What cannot be seen, or turns text round. Joiners and selectors stay where emoji and other scripts need them. */
const INVISIBLE = /(?![\u200c\u200d]|\p{Variation_Selector})[\p{Default_Ignorable_Code_Point}\p{Cf}\u2800]/gu;
const IDLE_JOINERS = /(?<=^|[\p{Script=Latin}\s])[\p{Join_Control}\p{Variation_Selector}]+/gu;
/** More marks than this on one letter spill over the rows round it. */
const PILED_MARKS = /(\p{M}{3})\p{M}+/gu;

/** Strips what would hide in a name or disturb the rows round it. Returns '' if nothing visible is left. */
export function tidyName(name: string): string {
  const tidy = name
    .normalize('NFC')
    .replace(INVISIBLE, '')
    .replace(IDLE_JOINERS, '')
    .replace(PILED_MARKS, '$1')
    .replace(/\s+/g, ' ')
    .trim();
  return /[^\p{M}\p{Cf}\s]/u.test(tidy) ? tidy : '';
}

function isRudeWord(word: string): boolean {
  return PROFANITY.getAllMatches(word).some(({ startIndex, endIndex }) => {
    const rest = word.slice(endIndex + 1).replace(/\d+$/, '');
    // A last letter may be doubled before an ending, or drawn out.
    const afterRepeats = rest.slice([...rest].findIndex((letter) => letter !== word[endIndex]) >>> 0);
    return PREFIX.test(word.slice(0, startIndex).replace(/^\d+/, '')) && [rest, afterRepeats].some(isSuffix);
  });
}

const isSuffix = (text: string): boolean => SUFFIX.test(text);

function isRude(text: string): boolean {
  const words = [text, text.replace(SPACING, '')].flatMap((each) => [
    ...each.split(/[\s_.,-]+/),
    ...(each.match(WORD) ?? []),
  ]);
  return words.some((word) => ALWAYS_RUDE.test(word) || isRudeWord(word));
}

function isWebAddress(text: string): boolean {
  const dotted = text.replace(DOTS, '.').replace(/\P{ASCII}/gu, unhomoglyph);
  const endings = [...dotted.matchAll(DOMAIN)].map(([, bare, beforePath]) => (bare ?? beforePath).toLowerCase());
  return PLAIN_ADDRESS.test(dotted) || endings.some((ending) => TOP_DOMAINS.has(ending));
}

/** Filters a name that strangers will see. Returns '' if it has English profanity or a web address in it. */
export function publicName(name: string): string {
  const tidy = tidyName(name);
  const plain = tidy.normalize('NFKD').replace(/[\p{M}\p{Cf}]/gu, '');
  return isRude(plain.replace(REAL_NAMES, '')) || isWebAddress(plain) ? '' : tidy;
}

import { type Message, msg } from '../../text';

/** The encodings that an import offers, by their WHATWG labels. */
export const CODE_PAGES: Readonly<Record<string, Message>> = {
  'windows-1252': msg('Western', 'code page'),
  macintosh: msg('Western (Mac)', 'code page'),
  'windows-1250': msg('Central European', 'code page'),
  'windows-1251': msg('Cyrillic', 'code page'),
  'windows-1253': msg('Greek', 'code page'),
  'windows-1254': msg('Turkish', 'code page'),
  'windows-1255': msg('Hebrew', 'code page'),
  'windows-1256': msg('Arabic', 'code page'),
  'windows-1257': msg('Baltic', 'code page'),
  'windows-1258': msg('Vietnamese', 'code page'),
  'windows-874': msg('Thai', 'code page'),
  shift_jis: msg('Japanese', 'code page'),
  gbk: msg('Simplified Chinese', 'code page'),
  big5: msg('Traditional Chinese', 'code page'),
  'euc-kr': msg('Korean', 'code page'),
};

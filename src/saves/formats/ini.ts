import { parse, stringify } from 'ini';
import * as v from 'valibot';
import { inWords } from '../../schema/coded-error';
import { unmetRequirement } from '../../schema/fields';
import { t } from '../../text';
import { andList, orList } from '../../text/format';
import { FORMAT, NewerDataError } from '../model/document';
import { LIMITS, refuseOver } from '../model/limits';
import { STEPS, versionAfter } from '../model/migrations';
import { rowSchema, rowsOf, SECTIONS, type Section, type SettingRow, type SettingValue } from '../model/settings';
import { type Codec, excerpt, type Source } from './codec';
import { type Cell, findFolded, fold, locate, readNumber, readSwitch, withSuggestion } from './spellings';
import { encodeText, refuseUndecoded } from './text';

const HEADING = /^\[([^\]]*)\]\s*([;#].*)?$/;
const COMMENT = /^([;#]|\/\/|$)/;
const PREAMBLE = '; Asteroids 3D settings. A missing key takes its default. 1 is 100%.\n\n';

function readValue(row: SettingRow, cell: Cell): SettingValue {
  if (row.type === 'switch') return readSwitch(cell);
  const scale = cell.text.endsWith('%') ? 100 : 1;
  const value =
    row.type !== 'share'
      ? (findFolded(row.type === 'choice' ? row.options : [row.initial], cell.text) ?? cell.text)
      : readNumber({ ...cell, text: cell.text.replace(/\s?%$/, '') }, (number) => number / scale <= row.max) / scale;
  const [issue] = v.safeParse(rowSchema(row), value).issues ?? [];
  if (issue) throw new Error(locate(cell, inWords(unmetRequirement(issue, cell.field))));
  return value;
}

function sectionsWith(name: string): Section[] {
  return SECTIONS.filter((section) => rowsOf(section).some(([key]) => fold(key) === fold(name)));
}

/** Reads line by line, because the library says nothing of lines, and passes over mistakes in silence. */
class Reader {
  version = 1;
  readonly settings: Record<string, Record<string, SettingValue>> = {};
  private section: Section | typeof FORMAT | undefined;
  private titled = false;

  constructor(private readonly source: Source) {}

  read(text: string, line: number): void {
    if (COMMENT.test(text)) return;
    const heading = HEADING.exec(text)?.[1];
    const mayBeTitle = !this.section && !this.titled && !text.includes('=');
    if (heading !== undefined) {
      this.section = findFolded([...SECTIONS, FORMAT], heading);
      const values = { line, name: heading.slice(0, 40), sections: andList(SECTIONS) };
      if (!this.section) throw new Error(t('Line {line}: [{name}] is not a section. They are {sections}.', values));
    } else if (mayBeTitle && sectionsWith(text.split(/[:\s]/)[0]).length === 0) {
      this.titled = true;
      this.source.note(t('Line {line} is taken as a title, and is skipped: {text}.', { line, text: excerpt(text) }));
    } else {
      this.assign(text, line);
    }
  }

  /** Finds the only section that a key above the first heading can belong to. */
  private guessSection(name: string, line: number): Section | typeof FORMAT {
    const sections = fold(name) === 'version' ? ([FORMAT] as const) : sectionsWith(name);
    const values = { line, name: excerpt(name), sections: orList(sections) };
    if (sections.length === 0)
      throw new Error(t('Line {line}: {name} comes before any [section], and is not a setting.', values));
    if (sections.length > 1)
      throw new Error(t('Line {line}: {name} comes before any [section], and could be in {sections}.', values));
    this.source.note(t('Line {line}: {name} comes before any [section], and is read as part of [{sections}].', values));
    return sections[0];
  }

  private assign(text: string, line: number): void {
    const [, name, rest] = /^([^=:]+)[=:](.*)$/.exec(text) ?? [];
    if (name === undefined) throw new Error(t('Line {line} is not "key = value", a [section] or a comment.', { line }));
    const section = this.section ?? this.guessSection(name, line);
    const value = String(parse(`value=${rest}`).value)
      .trim()
      .replace(/^["'“”„‘’«](.*)["'“”‘’»]$/, '$1');
    refuseUndecoded(this.source, name + value, line);
    if (section === FORMAT && fold(name) === 'version') {
      this.version = readNumber({ line, field: 'version', text: value }, (found) => found < 1000);
      return;
    }
    const rows = section === FORMAT ? [] : rowsOf(section);
    const keys = rows.map(([known]) => known);
    const [key, row] = rows.find(([known]) => fold(known) === fold(name)) ?? [];
    if (!key || !row) {
      const values = { line, name: excerpt(name), section };
      throw new Error(withSuggestion(t('Line {line}: {name} is not a setting in [{section}].', values), name, keys));
    }
    const setting = readValue(row, { line, field: key, text: value });
    this.settings[section] ??= {};
    if ((this.settings[section][key] ?? setting) !== setting)
      throw new Error(t('Line {line}: {key} is given twice, with different values.', { line, key }));
    this.settings[section][key] = setting;
  }
}

export const ini: Codec = {
  extension: 'ini',
  holds: ['settings'],
  recognises: (source) => /^[^\S\n]*\[[\w \t-]+\][^\S\n]*([;#].*)?$/m.test(source.text().slice(0, LIMITS.tableBytes)),

  encode(document) {
    const sections = {
      [FORMAT]: { version: document.version },
      ...(document.kind === 'settings' && document.settings),
    };
    return encodeText(PREAMBLE + stringify(sections, { whitespace: true }));
  },

  decode(source) {
    refuseOver(source.bytes.length, LIMITS.tableBytes, t('The INI file'));
    const reader = new Reader(source);
    for (const [index, line] of source.text().split('\n').entries()) {
      reader.read(line.trim(), index + 1);
      // A later version may have settings that would be mistakes in this one.
      if (reader.version > versionAfter(STEPS)) throw new NewerDataError();
    }
    return { format: FORMAT, version: reader.version, kind: 'settings', settings: reader.settings };
  },
};

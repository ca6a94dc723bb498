import { parse, stringify } from 'ini';
import * as v from 'valibot';
import { namesOf } from '../../schema/tables';
import { FORMAT, NewerDataError } from '../model/document';
import { LIMITS, refuseOver } from '../model/limits';
import { STEPS, versionAfter } from '../model/migrations';
import {
  rowSchema,
  rowsOf,
  SECTIONS,
  SETTINGS_TABLE,
  type Section,
  type SettingRow,
  type SettingValue,
} from '../model/settings';
import type { Codec } from './codec';
import { excerpt } from './codec';
import { at, findFolded, fold, readNumber, readSwitch, suggestion } from './spellings';
import { encodeText } from './text';

const HEADING = /^\[([^\]]*)\]\s*([;#].*)?$/;
const COMMENT = /^([;#]|\/\/|$)/;
const PREAMBLE = '; Asteroids 3D settings. A missing key takes its default. 1 is 100%.\n\n';

function readValue(row: SettingRow, text: string): SettingValue {
  if (row.type === 'switch') return readSwitch(text);
  if (row.type === 'choice') return v.parse(rowSchema(row), findFolded(row.options, text) ?? text);
  const scale = text.endsWith('%') ? 100 : 1;
  return v.parse(rowSchema(row), readNumber(text.replace(/\s?%$/, ''), (value) => value / scale <= row.max) / scale);
}

function sectionsWith(name: string): Section[] {
  return SECTIONS.filter((section) => rowsOf(section).some(([key]) => fold(key) === fold(name)));
}

/** Line by line, because the library says nothing of lines, and passes over mistakes in silence. */
class Reader {
  version = 1;
  readonly settings: Record<string, Record<string, SettingValue>> = {};
  private section: Section | typeof FORMAT | undefined;
  private titled = false;

  constructor(private readonly note: (text: string) => void) {}

  read(text: string, line: number): void {
    if (COMMENT.test(text)) return;
    const heading = HEADING.exec(text)?.[1];
    if (heading !== undefined) {
      this.section = findFolded([...SECTIONS, FORMAT], heading);
      if (!this.section)
        throw new Error(`Line ${line}: [${heading.slice(0, 40)}] is not a section. They are ${SECTIONS.join(', ')}.`);
    } else if (
      !this.section &&
      !this.titled &&
      !text.includes('=') &&
      sectionsWith(text.split(/[:\s]/)[0]).length === 0
    ) {
      this.titled = true;
      this.note(`Line ${line} is taken as a title, and skipped: ${excerpt(text)}.`);
    } else {
      this.assign(text, line);
    }
  }

  /** For a key above the first section. */
  private guessSection(name: string, line: number): Section | typeof FORMAT {
    const sections = fold(name) === 'version' ? ([FORMAT] as const) : sectionsWith(name);
    if (sections.length !== 1)
      throw new Error(
        `Line ${line}: ${excerpt(name)} comes before any [section], and ${sections.length > 1 ? `could be in ${sections.join(' or ')}` : 'is not a setting'}.`,
      );
    this.note(`Line ${line}: ${name.trim()} comes before any [section], and is read as part of [${sections[0]}].`);
    return sections[0];
  }

  private assign(text: string, line: number): void {
    const [, name, rest] = /^([^=:]+)[=:](.*)$/.exec(text) ?? [];
    if (name === undefined) throw new Error(`Line ${line} is not "key = value", a [section] or a comment.`);
    const section = this.section ?? this.guessSection(name, line);
    const value = String(parse(`value=${rest}`).value)
      .trim()
      .replace(/^["'“”„‘’«](.*)["'“”‘’»]$/, '$1');
    if (section === FORMAT && fold(name) === 'version') {
      this.version = at(line, 'version', value, (number) => readNumber(number, (found) => found < 1000));
      return;
    }
    const [key, row] =
      (section === FORMAT ? undefined : rowsOf(section).find(([known]) => fold(known) === fold(name))) ?? [];
    if (!key || !row)
      throw new Error(
        `Line ${line}: "${name.trim().slice(0, 40)}" is not a setting in [${section}].${suggestion(name, section === FORMAT ? [] : namesOf(SETTINGS_TABLE[section]))}`,
      );
    const setting = at(line, key, value, (given) => readValue(row, given));
    this.settings[section] ??= {};
    if ((this.settings[section][key] ?? setting) !== setting)
      throw new Error(`Line ${line}: ${key} is given twice, with different values.`);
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
    refuseOver(source.bytes.length, LIMITS.tableBytes, 'The INI file');
    const reader = new Reader(source.note);
    for (const [index, line] of source.text().split('\n').entries()) {
      reader.read(line.trim(), index + 1);
      // A later version may have settings that would be mistakes in this one.
      if (reader.version > versionAfter(STEPS)) throw new NewerDataError();
    }
    return { format: FORMAT, version: reader.version, kind: 'settings', settings: reader.settings };
  },
};

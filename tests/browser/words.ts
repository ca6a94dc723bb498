import { readFileSync } from 'node:fs';
import { entriesIn, pathOf } from '../../.ci/messages.mjs';

/** The names that the tours use which are a message with its values. */
const FILLED = {
  'More for Slot 1': ['More for {slot}', { slot: ['Slot {slot}', { slot: 1 }] }],
  'More for 7': ['More for {name}', { name: 7 }],
  'Fire, Keys 1': ['{action}, {column}: {key}', { action: ['Fire'], column: ['Keys 1'], key: '' }],
  'Recently replaced': ['Recently replaced · {replaced, number}', { replaced: '' }],
  'Round 1': ['Round {number}', { number: 1 }],
};

/** Gives a function that turns an English name, which may end in `$`, into a pattern for its translations. */
export function wordsIn(tag) {
  const entries = entriesIn(readFileSync(pathOf(tag)));
  function translations([english, values = {}]) {
    const fill = (_, name) => (Array.isArray(values[name]) ? translations(values[name])[0] : values[name]);
    const found = entries.filter(({ msgid }) => msgid === english);
    if (found.length === 0) throw new Error(`"${english}" is not a message.`);
    return found.map(({ msgstr: [text] }) => text.replace(/\{(\w+)[^}]*\}/g, fill).trim());
  }
  const escaped = (text) => text.replace(/[.*+?()[\]]/g, '\\$&').replace(/\s/g, '\\s');
  return (name) => {
    const [, english, end] = /^(.*?)(\$?)$/.exec(name);
    return `(${translations(FILLED[english] ?? [english])
      .map(escaped)
      .join('|')})${end}`;
  };
}

import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { useCallback } from 'preact/hooks';
import * as v from 'valibot';
import { LEVEL_LIMITS, type Level, PLAY_FIELDS, titleField } from '../../game/levels/level';
import { PIECES } from '../../game/levels/pieces';
import { whole } from '../../schema/fields';
import { t } from '../../text';
import { useServices } from '../../ui/hooks';
import { Chip } from '../../ui/parts/button';
import { COMMANDS, type CommandName, type Desk } from './commands';
import { describeField, type Field, type Fields, fieldsOf, type Value, withFields } from './fields';
import { deleteDraft } from './flows';
import { CommandButton, keyLabel, Stepper } from './parts';
import type { OpenDraft } from './service';
import { goalText } from './words';

/** How many skies assets/skies.json has. */
export const SKY_COUNT = 12;
const SKY = describeField('sky', whole(0, SKY_COUNT - 1));
const PLACE = ['x', 'y', 'x2', 'y2'];
const ON_SELECTION: readonly CommandName[] = ['remove', 'duplicate', 'copy', 'turnLeft', 'turnRight', 'shrink', 'grow'];
const LISTED_KEYS: readonly CommandName[] = [
  'nextTool',
  'next',
  'turnLeft',
  'turnRight',
  'shrink',
  'grow',
  'duplicate',
  'all',
  'grid',
  'mirror',
  'zoomIn',
  'zoomOut',
  'fit',
];

export const levelFieldsOf = (kind: Level['kind']): Field[] =>
  Object.entries(PLAY_FIELDS[kind]).flatMap(([name, schema]) =>
    name === 'kind' || name === 'pieces' ? [] : describeField(name, schema),
  );

function PieceFields({ desk }: { desk: Desk }): VNode {
  const { editor, service } = desk;
  const { selected } = editor;
  const [first] = selected;
  const isAlike = selected.every(({ type }) => type === first.type);
  const fields = isAlike
    ? fieldsOf(first.type).filter(({ name }) => selected.length === 1 || !PLACE.includes(name))
    : [];
  const change = useCallback(
    (name: string, value: Value) => editor.change((piece) => withFields(piece, { [name]: value }), name),
    [editor],
  );
  return (
    <>
      <h2>
        {selected.length === 1
          ? PIECES[first.type].name()
          : t('{count, plural, one {# piece} other {# pieces}}', { count: selected.length })}
      </h2>
      <div class="chips">
        {ON_SELECTION.map((name) => (
          <CommandButton key={name} desk={desk} name={name} />
        ))}
        <CommandButton desk={desk} name="paste" unavailable={service.clipboard.value.length === 0} />
      </div>
      {fields.map((field) => (
        <Stepper key={field.name} field={field} value={(first as unknown as Fields)[field.name]} onChange={change} />
      ))}
    </>
  );
}

function Keys(): VNode {
  return (
    <dl class="editor-keys">
      <div>
        <dt>{t('Move the cursor or the selection')}</dt>
        <dd>
          <kbd>←↑↓→</kbd>
        </dd>
      </div>
      <div>
        <dt>{t('Place or select')}</dt>
        <dd>
          <kbd>↵</kbd>
        </dd>
      </div>
      {LISTED_KEYS.map((name) => (
        <div key={name}>
          <dt>{COMMANDS[name].name()}</dt>
          <dd>
            <kbd>{keyLabel(name)}</kbd>
          </dd>
        </div>
      ))}
    </dl>
  );
}

function LevelFields({ desk, open }: { desk: Desk; open: OpenDraft }): VNode {
  const services = useServices();
  const { editor, service } = desk;
  const level = editor.settled.value;
  const change = (name: string, value: Value): void =>
    editor.commit({ level: { ...level, [name]: value }, selection: [] }, name);
  const retitle = (text: string): void => void (v.is(titleField, text) && change('title', text));
  return (
    <>
      <label class="field">
        <span class="label">{t('Title', {}, 'of a level')}</span>
        <input
          type="text"
          dir="auto"
          maxLength={LEVEL_LIMITS.titleLength}
          placeholder={t('Untitled')}
          value={level.title}
          onInput={({ currentTarget }) => retitle(currentTarget.value.replace(/[\p{Cc}\u2028\u2029]/gu, ' '))}
        />
      </label>
      {service.clipboard.value.length > 0 && <Chip text={t('Paste')} onPress={() => COMMANDS.paste.run(desk)} />}
      <Stepper field={SKY} value={level.sky % SKY_COUNT} onChange={change} />
      {levelFieldsOf(level.kind).map((field) => (
        <Stepper key={field.name} field={field} value={(level as unknown as Fields)[field.name]} onChange={change} />
      ))}
      {level.kind === 'trick' && (
        <p class="note editor-goal">
          <b>{t('Goal')}</b> {goalText(level)}
        </p>
      )}
      <Chip text={t('Delete the level')} onPress={() => deleteDraft(services, open)} />
      {services.controls.device === 'keyboard' && <Keys />}
    </>
  );
}

/** The fields of what is selected or, with nothing selected, of the level. */
export function Inspector({ desk, open }: { desk: Desk; open: OpenDraft }): VNode {
  const { editor } = desk;
  const selected = useComputed(() => editor.selected[0]?.type).value;
  return (
    <section key={selected} class="editor-inspector strip" aria-label={selected ? t('The selection') : t('The level')}>
      {selected ? <PieceFields desk={desk} /> : <LevelFields desk={desk} open={open} />}
    </section>
  );
}

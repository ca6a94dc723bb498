import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import {
  rowsOf,
  SETTINGS_TABLE,
  type Section,
  type SettingRow,
  type SettingValue,
  settingOf,
  withSetting,
} from '../../saves/model/settings';
import { namesOf } from '../../schema/tables';
import { type Message, msg, t } from '../../text';
import { percent } from '../../text/format';
import { useServices } from '../../ui/hooks';
import { Chip } from '../../ui/parts/button';
import { Choice } from '../../ui/parts/choice';
import { Panel } from '../../ui/parts/panel';
import { Row } from '../../ui/parts/row';
import { Bindings } from './bindings';
import { LanguageButton } from './language';
import { shownLookId, withPicked } from './looks';

const TABS = {
  general: msg('General'),
  graphics: msg('Graphics'),
  controls: msg('Controls'),
  bindings: msg('Bindings'),
  accessibility: msg('Accessibility'),
};

const SWITCH_NAMES: Record<string, Message> = { false: msg('Off'), true: msg('On') };

function Control({ row, value, set }: { row: SettingRow; value: SettingValue; set(value: SettingValue): void }): VNode {
  const label = row.label();
  if (row.type === 'language') return <LanguageButton />;
  if (row.type !== 'share') {
    const options = row.type === 'choice' ? row.options : [false, true];
    const names = row.type === 'choice' ? row.names : SWITCH_NAMES;
    const name = (option: SettingValue): string => names?.[String(option)]?.() ?? String(option);
    return <Choice<SettingValue> label={label} options={options} value={value} name={name} onChange={set} />;
  }
  const share = Number(value);
  return (
    <span class="slider">
      <input
        type="range"
        aria-label={label}
        aria-valuetext={percent(share)}
        min={row.min}
        max={row.max}
        step={0.05}
        value={share}
        style={{ '--filled': `${(100 * (share - row.min)) / (row.max - row.min)}%` }}
        onInput={(event) => set(event.currentTarget.valueAsNumber)}
      />
      <b>{percent(share)}</b>
    </span>
  );
}

/** The shipped looks, and then the player's own. */
function LookChoice(): VNode {
  const { nav, saves } = useServices();
  const { looks = [] } = saves.profile;
  const { label, options, names } = SETTINGS_TABLE.graphics.look as SettingRow & { type: 'choice' };
  const shown = shownLookId(saves.profile);
  const own = looks.find(({ id }) => id === shown);
  const pick = (id: string): void =>
    void saves.update((profile) =>
      options.includes(id)
        ? { ...profile, pickedLook: undefined, settings: withSetting(profile.settings, 'graphics', 'look', id) }
        : withPicked(profile, id),
    );
  const remove = (): void =>
    nav.confirm(t('Delete the look “{name}”?', { name: own?.name }), t('This cannot be undone.'), t('Delete'), () =>
      saves.update((profile) => ({ ...profile, looks: profile.looks?.filter(({ id }) => id !== shown) })),
    );
  return (
    <>
      <Choice
        label={label()}
        options={[...options, ...looks.map(({ id }) => id)]}
        value={shown}
        name={(id) => looks.find((look) => look.id === id)?.name ?? names?.[id]?.() ?? id}
        onChange={pick}
      />
      {own && <Chip text={t('Delete')} label={t('Delete {name}', { name: own.name })} onPress={remove} />}
    </>
  );
}

function Rows({ section, only }: { section: Section; only?: string }): VNode {
  const { saves } = useServices();
  return (
    <>
      {rowsOf(section)
        .filter(([key]) => key === (only ?? key))
        .map(([key, row]) => (
          <Row key={key} name={row.label()} note={row.note?.()}>
            {row === SETTINGS_TABLE.graphics.look ? (
              <LookChoice />
            ) : (
              <Control
                row={row}
                value={settingOf(saves.profile.settings, section, key)}
                set={(value) => void saves.set(section, key, value)}
              />
            )}
          </Row>
        ))}
    </>
  );
}

export function SettingsScreen(): VNode {
  const { nav, saves } = useServices();
  const [tab, setTab] = useState<keyof typeof TABS>('general');
  const reset = (): void =>
    nav.confirm(
      t('Reset all settings?'),
      t('Every setting and binding goes back to its default.'),
      t('Reset'),
      () => void saves.resetSettings(),
    );
  const name = (id: typeof tab): string => TABS[id]();
  const tabs = <Choice first label={t('Section')} options={namesOf(TABS)} value={tab} name={name} onChange={setTab} />;
  return (
    <Panel title={t('Settings')} size="tall" aside={<Chip text={t('Reset all')} onPress={reset} />} tabs={tabs}>
      {tab === 'bindings' ? <Bindings /> : <Rows section={tab} />}
      {tab === 'general' && <Rows section="sound" />}
      {tab === 'accessibility' && <Rows section="graphics" only="look" />}
    </Panel>
  );
}

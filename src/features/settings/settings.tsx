import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { rowsOf, type Section, type SettingRow, type SettingValue, settingOf } from '../../saves/model/settings';
import { percent } from '../../text/format';
import { capitalised } from '../../ui/format';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Choice } from '../../ui/parts/choice';
import { Panel } from '../../ui/parts/panel';
import { Row } from '../../ui/parts/row';
import { Bindings } from './bindings';

const TABS = ['sound', 'graphics', 'controls', 'bindings', 'accessibility'] as const;

const NOTES: Record<string, string | undefined> = {
  gameSpeed: 'Scores below 100% are marked as slowed.',
  quality: 'Auto follows how fast your device draws.',
  gamepads: 'Off ignores every pad, wheel and joystick, in the menus too.',
  mouseAim: 'The ship faces the pointer. Its buttons are under Bindings.',
  padStick: 'Point: the ship faces where you push, and a trigger thrusts.',
  tetherButton: 'Toggle: one press hooks, and the next throws.',
  aimLine: 'Shows where the gun points.',
};

function Control({ row, value, set }: { row: SettingRow; value: SettingValue; set(value: SettingValue): void }): VNode {
  if (row.type === 'choice')
    return <Choice label={row.label} options={row.options} value={String(value)} name={capitalised} onChange={set} />;
  if (row.type === 'switch')
    return (
      <Choice
        label={row.label}
        options={[false, true]}
        value={value === true}
        name={(on) => (on ? 'On' : 'Off')}
        onChange={set}
      />
    );
  const share = Number(value);
  return (
    <span class="slider">
      <input
        type="range"
        aria-label={row.label}
        aria-valuetext={percent(share)}
        min={row.min}
        max={row.max}
        step={0.05}
        value={share}
        style={{ '--filled': percent((share - row.min) / (row.max - row.min)) }}
        onInput={(event) => set(event.currentTarget.valueAsNumber)}
      />
      <b>{percent(share)}</b>
    </span>
  );
}

function Rows({ section, only }: { section: Section; only?: string }): VNode {
  const { saves } = useServices();
  return (
    <>
      {rowsOf(section)
        .filter(([key]) => key === (only ?? key))
        .map(([key, row]) => (
          <Row key={key} name={row.label} note={NOTES[key]}>
            <Control
              row={row}
              value={settingOf(saves.profile.settings, section, key)}
              set={(value) => void saves.set(section, key, value)}
            />
          </Row>
        ))}
    </>
  );
}

export function SettingsScreen(): VNode {
  const { nav, saves } = useServices();
  const [tab, setTab] = useState<(typeof TABS)[number]>('sound');
  const reset = (): void =>
    nav.confirm(
      'Reset all settings?',
      'Every setting and binding goes back to its default.',
      'Reset',
      () => void saves.resetSettings(),
    );
  return (
    <Panel
      title="Settings"
      size="tall"
      aside={
        <Button kind="chip" onPress={reset}>
          Reset all
        </Button>
      }
      tabs={<Choice first label="Section" options={TABS} value={tab} name={capitalised} onChange={setTab} />}
    >
      {tab === 'bindings' ? <Bindings /> : <Rows section={tab} />}
      {tab === 'accessibility' && <Rows section="graphics" only="look" />}
    </Panel>
  );
}

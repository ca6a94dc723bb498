import type { VNode } from 'preact';
import { play } from '../../features/play/flows';
import { STORM_SIZES, USUAL_ROCKS } from '../../game/modes/storm/state';
import type { PlayOptions } from '../../shell/session';
import { type Message, msg, t } from '../../text';
import { dayName } from '../../text/format';
import { useServices } from '../../ui/hooks';
import { Card } from '../../ui/parts/card';
import { Panel } from '../../ui/parts/panel';
import type { SetupProps } from '../text';
import { dailyOptions, today } from './daily';

export const STORM_SIZE_TEXT: Record<number, { name: Message; text: Message }> = {
  500: { name: msg('Squall'), text: msg('A small field, light on any device.') },
  2000: { name: msg('Storm'), text: msg('A new field each time.') },
  5000: { name: msg('Tempest'), text: msg('A field with no end in sight.') },
};

export function StormSetup({ pick }: SetupProps): VNode {
  const services = useServices();
  const start = pick ?? ((options: PlayOptions): void => play(services, options));
  return (
    <Panel title={t('Storm')} size="wide">
      <p class="report">
        {t(
          'Hook a rock and throw it. Long chains, cracked giants and near misses raise your multiplier, and a wreck loses it, with the act’s bonus.',
        )}
      </p>
      <div class="cards">
        {STORM_SIZES.map((rocks) => (
          <Card
            key={rocks}
            icon="storm"
            first={rocks === USUAL_ROCKS}
            name={STORM_SIZE_TEXT[rocks].name()}
            text={STORM_SIZE_TEXT[rocks].text()}
            note={t('{rocks, plural, one {# rock} other {# rocks}}', { rocks })}
            onPress={() => start({ mode: 'storm', rocks })}
          />
        ))}
        <Card
          icon="relic"
          name={t('Daily')}
          text={t('The same field for everyone today.')}
          note={t('{day} UTC', { day: dayName(today()) })}
          onPress={() => start(dailyOptions())}
        />
      </div>
    </Panel>
  );
}

import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { MEDALS, medalFor } from '../../game/modes/trick/state';
import { MODE_TEXT } from '../../modes';
import { timeText } from '../../modes/trick/text';
import { hasServer } from '../../shell/browser/server-address';
import { t } from '../../text';
import { count } from '../../text/format';
import { LEVEL_SETS, numberedTitleOf } from '../../text/levels';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Choice } from '../../ui/parts/choice';
import { Panel } from '../../ui/parts/panel';
import { openLevelScreen } from '../player-levels/entry-flow';
import { playLevel } from './flows';
import { LevelMap } from './level-map';
import { MedalIcon } from './medals';

/** Opens at the level whose id is `at`, or else at the first that has not been cleared. */
export function Levels({ at }: { at?: string }): VNode {
  const services = useServices();
  const { service } = services.tricks.loadedValue;
  const levels = service.levels.map((each) => {
    const best = service.bestTimeOf(each.id);
    return { ...each, best, medal: best === undefined ? undefined : medalFor(each.level, best) };
  });
  const first = at ?? levels.find(({ medal }) => !medal)?.id ?? levels[0].id;
  const [set, setSet] = useState(
    LEVEL_SETS.find((each) => each.levels.some(({ id }) => id === first)) ?? LEVEL_SETS[0],
  );
  const tabs = (
    <Choice
      label={t('Set', {}, 'of levels')}
      options={LEVEL_SETS}
      value={set}
      name={({ name }) => name()}
      onChange={setSet}
    />
  );
  const aside = (
    <p class="medal-count">
      {MEDALS.map((medal) => (
        <span key={medal}>
          <MedalIcon medal={medal} /> {count(levels.filter((each) => each.medal === medal).length)}
        </span>
      ))}
    </p>
  );
  const footer = (
    <>
      <Button text={t('Make your own')} onPress={() => openLevelScreen(services, { name: 'yourLevels' })} />
      {hasServer() && <Button text={t('Gallery')} onPress={() => openLevelScreen(services, { name: 'gallery' })} />}
    </>
  );
  return (
    <Panel title={MODE_TEXT.trick.name()} size="wide" tabs={tabs} aside={aside} footer={footer}>
      <div class="level-cards">
        {levels
          .filter(({ id }) => set.levels.some((each) => each.id === id))
          .map(({ id, level, best, medal }) => (
            <Button key={id} kind="card" first={id === first} onPress={() => playLevel(services, level)}>
              <LevelMap level={level} />
              <strong>{numberedTitleOf(id)}</strong>
              <small>
                <MedalIcon medal={medal} /> {best !== undefined && timeText(best)}
              </small>
            </Button>
          ))}
      </div>
    </Panel>
  );
}

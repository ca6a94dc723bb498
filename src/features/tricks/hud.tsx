import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { leftIn } from '../../game/levels/pieces/goals';
import { timeOf } from '../../game/modes/trick/state';
import { summaryOf } from '../../modes';
import { timeText, titleOf } from '../../modes/trick/text';
import { t } from '../../text';
import { count } from '../../text/format';
import { useSampled, useServices } from '../../ui/hooks';
import { onTap } from '../../ui/hud/tap';
import { Icon, type IconName } from '../../ui/parts/icon';
import { Prompt } from '../../ui/parts/prompts';
import { Coach } from './coach';
import { showAuthorsRun } from './flows';
import { MedalIcon, nextMedal } from './medals';
import { RESTART, SHOW_AUTHOR, trickOf } from './service';

function Left({ icon, label, value }: { icon: IconName; label: string; value: number }): VNode {
  return (
    <span class={`left ${icon}`} role="img" aria-label={label}>
      <Icon name={icon} /> {count(value)}
    </span>
  );
}

export function TrickHud(): VNode | undefined {
  const services = useServices();
  const { runner, controls } = services;
  const { service } = services.tricks.loadedValue;
  const { run, ghost } = runner.session;
  const state = trickOf(run);
  const { time, targets, pods, throws, failure, isOver, ghostScore } = useSampled(() => {
    const { run: now, bestGhost, ghost: shown = bestGhost } = runner.session;
    const { endedAt = 0, throws: used = 0, failure: why, level } = trickOf(now) ?? {};
    return {
      ...leftIn(now),
      time: now.over ? endedAt : now.tick,
      throws: level?.throws === undefined ? undefined : level.throws - used,
      failure: why ? summaryOf(now).title : undefined,
      isOver: now.over,
      ghostScore: shown?.finalScore ?? 0,
    };
  });
  const hints = useMemo(() => service.hints, [state?.levelId]);
  const lesson = useMemo(() => service.lesson, [state?.levelId]);
  if (!state) return undefined;
  const next = nextMedal(state.level, service.timeToBeat.value);
  const showsKeys = controls.device !== 'touch';
  return (
    <>
      <div class="hud-left trick-goal">
        <bdi>{titleOf(state)}</bdi>
        <p>
          {targets > 0 && (
            <Left icon="target" value={targets} label={t('Targets left: {targets, number}', { targets })} />
          )}
          {pods > 0 && <Left icon="tow" value={pods} label={t('Pods left: {pods, number}', { pods })} />}
          {throws !== undefined && (
            <Left icon="tether" value={throws} label={t('Throws left: {throws, number}', { throws })} />
          )}
        </p>
      </div>
      <div class="hud-middle trick-clock">
        <b>{timeText(time)}</b>
        {next && !ghost && (
          <span class={time > next.time ? 'missed' : ''}>
            <MedalIcon medal={next.medal} /> {timeText(next.time)}
          </span>
        )}
        {ghostScore > 0 && (
          <span class="race">
            <Icon name="ghost" /> {timeText(timeOf(ghostScore))}
          </span>
        )}
      </div>
      <button
        type="button"
        class="button small trick-restart"
        aria-label={t('Restart')}
        tabIndex={-1}
        {...onTap(() => service.restart())}
      >
        <Icon name="restart" />
        {showsKeys && <Prompt actions={[RESTART]} seat={0} />}
      </button>
      {lesson && <Coach lesson={lesson} />}
      {failure && (
        <div class="callout">
          <h2>{failure}</h2>
        </div>
      )}
      {!service.isStruggling && time === 0 && hints.length > 0 && (
        <p class="trick-help">
          {hints.map(({ text, color }) => (
            <span key={text} style={{ '--piece': color }}>
              {text}
            </span>
          ))}
        </p>
      )}
      {service.isStruggling && time === 0 && !isOver && (
        <button type="button" class="button chip trick-help" tabIndex={-1} {...onTap(() => showAuthorsRun(services))}>
          {t('Show me how')} {showsKeys && <Prompt actions={[SHOW_AUTHOR]} seat={0} />}
        </button>
      )}
      {/* Any tap skips the finishing blow, as any key does. */}
      {isOver && !failure && <div class="trick-skip" onPointerDown={() => service.take('fire')} />}
    </>
  );
}

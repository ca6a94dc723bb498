import type { ComponentChildren, VNode } from 'preact';
import { timeOf } from '../../game/modes/trick/state';
import { MEDAL_NAMES, timeText, titleOf } from '../../modes/trick/text';
import { t } from '../../text';
import { rich } from '../../text/rich';
import { useScreenInput, useServices } from '../../ui/hooks';
import { Button, Chip } from '../../ui/parts/button';
import { Icon } from '../../ui/parts/icon';
import { Panel } from '../../ui/parts/panel';
import { Prompt } from '../../ui/parts/prompts';
import { rankLabels } from '../../ui/rank-labels';
import { playLevel, showAuthorsRun, showLevels } from './flows';
import { MedalIcon, MedalLadder } from './medals';
import { RESTART, trickOf } from './service';

function againstBest(time: number, best: number | undefined): string | undefined {
  if (best === undefined) return undefined;
  if (time < best) return t('A new best, by {gap}', { gap: timeText(best - time) });
  return t('Your best is {time}', { time: timeText(best) });
}

function againstRival(time: number, rivalTime: number, rival: string): ComponentChildren {
  const values = {
    b: (text: ComponentChildren) => <b>{text}</b>,
    gap: timeText(Math.abs(time - rivalTime)),
    name: <bdi>{rival}</bdi>,
  };
  if (time === rivalTime) return rich('<b>Level with</b> {name}', values);
  return time < rivalTime
    ? rich('<b>{gap} quicker than</b> {name}', values)
    : rich('<b>{gap} slower than</b> {name}', values);
}

/** `children` are what can be done with the replay. */
export function TrickResults({ children }: { children?: ComponentChildren }): VNode | undefined {
  const services = useServices();
  const { runner, controls, saves } = services;
  const { service } = services.tricks.loadedValue;
  const { session } = runner;
  const state = trickOf(session.run);
  const restartIf = (isRestart: boolean): boolean => {
    if (isRestart) service.restart();
    return isRestart;
  };
  useScreenInput({
    back: () => showLevels(services),
    // Whatever the restart is bound to, the menu keeps the keys and buttons that it needs.
    key: ({ code, repeat }) =>
      restartIf(!repeat && code.startsWith('Key') && controls.keyboard.actionOf(code) === RESTART),
    button: (button) => restartIf(button === saves.profile.settings.pad[RESTART] && /^[XYLR].?$/.test(button)),
  });
  if (!state?.medal) return undefined;
  const { medal, endedAt: time, level } = state;
  const { current, levels, timeToBeat } = service;
  const next = current && levels[levels.indexOf(current) + 1];
  const { ghost, ranked, slowed } = session;
  const remarks = [ranked && againstBest(time, timeToBeat.value), ...rankLabels(session), slowed && t('slowed')];
  const Place = services.leaderboards.value?.ResultPlace;
  const footer = (
    <>
      {next && <Button text={t('Next level')} kind="primary" first onPress={() => playLevel(services, next.level)} />}
      <Button kind={next ? undefined : 'primary'} first={!next} onPress={() => service.restart()}>
        {t('Try again')} {controls.device !== 'touch' && <Prompt actions={[RESTART]} seat={0} />}
      </Button>
      <Button text={t('Levels')} onPress={() => showLevels(services)} />
    </>
  );
  const aside = current && <Chip text={t('Author’s run')} onPress={() => showAuthorsRun(services)} />;
  return (
    <Panel title={titleOf(state)} final readOnly aside={aside} footer={footer}>
      <div class="trick-result">
        <MedalIcon medal={medal} />
        <div>
          <p class="final-score">{timeText(time)}</p>
          <p class="verdict">{[MEDAL_NAMES[medal](), ...remarks].filter(Boolean).join(' · ')}</p>
        </div>
        <MedalLadder level={level} best={Math.min(time, timeToBeat.value ?? time)} />
      </div>
      {ghost && ghost.finalScore > 0 && (
        <p class="verdict race" data-lead={Math.sign(session.run.score - ghost.finalScore)}>
          <Icon name="ghost" />
          {againstRival(time, timeOf(ghost.finalScore), ghost.name)}
        </p>
      )}
      {/* A newcomer is left in peace through the lessons. */}
      {Place && (!level.lesson || timeToBeat.value !== undefined) && <Place />}
      {children}
    </Panel>
  );
}

import type { VNode } from 'preact';
import { modeOf } from '../../game/modes';
import { MODE_SCREENS } from '../../modes/screens';
import { bestOf, tableKeyOf, tableOf } from '../../saves/model/score-tables';
import { t } from '../../text';
import { count } from '../../text/format';
import { useSampled, useServices } from '../hooks';
import { Icon } from '../parts/icon';
import { ControlsLegend, Prompt } from '../parts/prompts';
import { Verdict } from '../parts/verdict';
import type { Banners } from './banners';
import { Counters, LessonCard, Objective } from './briefing';
import { type ChainCount, ChainCounter } from './chain-counter';
import { Meter } from './meter';
import { type HudModel, hudModel, type ShipModel } from './model';
import { Radar } from './radar';
import { onTap } from './tap';
import { TouchControls } from './touch-controls';

const LIVES_DRAWN = 5;
const FIRST_RUNS = 3;

function Lives({ lives }: { lives: number }): VNode {
  return (
    <div class="lives" role="img" aria-label={t('Lives {lives, number}', { lives })}>
      {Array.from({ length: lives > LIVES_DRAWN ? 1 : lives }, (_, at) => (
        <Icon key={at} name="ship" />
      ))}
      {lives > LIVES_DRAWN && <b>× {lives}</b>}
    </div>
  );
}

function ShipStatus({ ship, named, showKeys }: { ship: ShipModel; named: boolean; showKeys: boolean }): VNode {
  return (
    <div class={`ship-status player-${ship.player}`}>
      {named && <bdi class="label">{ship.name}</bdi>}
      {ship.seat !== undefined && showKeys && (
        <Prompt actions={['left', 'right', 'forward', 'fire']} seat={ship.seat} />
      )}
      {ship.health === null ? (
        <Lives lives={ship.lives} />
      ) : (
        <Meter name={t('Health')} icon="health" share={ship.health} text={count(ship.healthPoints)} />
      )}
      {ship.shield !== null && <Meter name={t('Shield')} icon="shield" share={ship.shield} />}
      {ship.jump !== null && <Meter name={t('Hyperspace')} icon="jump" share={ship.jump} />}
    </div>
  );
}

function Race({ name, lead }: { name: string; lead: number }): VNode {
  return (
    <p class="race" data-lead={Math.sign(lead)}>
      <Icon name="ghost" />
      <b>{'−±+'[Math.sign(lead) + 1] + count(Math.abs(lead))}</b>
      <bdi>{name}</bdi>
    </p>
  );
}

function Readouts({ model }: { model: HudModel }): VNode {
  const { controls } = useServices();
  const { briefing } = model;
  return (
    <>
      <div class="hud-left">
        <div class="readout score">
          <span class="label">{t('Score')}</span>
          <b>{count(model.score)}</b>
        </div>
        {model.race && <Race {...model.race} />}
        {model.ships.map((ship) => (
          <ShipStatus
            key={ship.player}
            ship={ship}
            named={model.ships.length > 1}
            showKeys={model.opening && controls.device === 'keyboard'}
          />
        ))}
        {briefing && <Counters briefing={briefing} />}
      </div>
      {briefing ? (
        <Objective briefing={briefing} />
      ) : (
        <div class="hud-middle readout">
          <span class="label">{t('Wave')}</span>
          <b>{model.wave}</b>
        </div>
      )}
    </>
  );
}

/** What the HUD shows that comes from a run's events, and is not in its state. */
export interface HudFeed {
  banners: Banners;
  chain: ChainCount;
}

export function Hud({ feed }: { feed: HudFeed }): VNode {
  const { runner, view, controls, saves, tetherLesson } = useServices();
  const { model, banner, chain, card, hasRadar } = useSampled(() => {
    const { session, driver } = runner;
    return {
      model: hudModel(session, driver, bestOf(tableOf(saves.profile.scores, tableKeyOf(driver.viewpoint.run)))),
      banner: feed.banners.shown,
      chain: feed.chain.count,
      card: tetherLesson.card,
      hasRadar: !view.rig.showsWholeField,
    };
  });
  const { run, isSpectator } = runner.session;
  const ModeHud = MODE_SCREENS[modeOf(run)]?.Hud;
  // The title shows no controls, so a newcomer gets them as their first games open.
  const showsLegend =
    model.opening &&
    !model.waiting &&
    model.ships.length === 1 &&
    controls.device !== 'touch' &&
    saves.profile.recent.filter(({ mode }) => mode === modeOf(run)).length < FIRST_RUNS;
  const pause = (): void => runner.pause(true);
  const lesson = isSpectator ? undefined : (model.briefing?.lesson ?? card);
  return (
    <section
      class={`hud ${controls.device} ${saves.profile.settings.controls.leftHanded ? 'left-handed' : ''}`}
      aria-label={t('Status')}
      hidden={!runner.isPlaying}
    >
      <h1 class="unseen">Asteroids 3D</h1>
      {/* The controls stay mounted under a menu, so that a finger which stays down keeps its control. */}
      {controls.device === 'touch' && !isSpectator && <TouchControls />}
      {ModeHud ? <ModeHud /> : <Readouts model={model} />}
      <div class="hud-right">
        <div class="readout best" hidden={ModeHud !== undefined}>
          <span class="label">{t('High score')}</span>
          <b>{count(model.best)}</b>
          {model.rankLabels.map((label, at) => (
            <span key={at} class="label">
              {label}
            </span>
          ))}
        </div>
        <button type="button" class="button small" aria-label={t('Pause')} tabIndex={-1} {...onTap(pause)}>
          <Icon name="pause" />
        </button>
      </div>
      {hasRadar && !ModeHud && <Radar />}
      {runner.isPlaying && lesson && <LessonCard lesson={lesson} />}
      {runner.isPlaying && showsLegend && !lesson && !ModeHud && (
        <div class="first-keys">
          <ControlsLegend />
        </div>
      )}
      {chain > 0 && <ChainCounter count={chain} />}
      {runner.isPlaying && banner && !model.waiting && (
        <p class="banner" key={banner}>
          {banner.title}
          {banner.detail && <small>{banner.detail}</small>}
        </p>
      )}
      {runner.isPlaying && model.briefResult && (
        <div class="callout">
          <h2>{t('Game over')}</h2>
          <p class="final-score">{count(model.score)}</p>
          <Verdict />
          <p class="note">{t('Get ready to go again')}</p>
        </div>
      )}
      {runner.isPlaying && model.waiting && !run.mode.rules.waitsForInput && (
        <div class="callout">
          <h2>{t('Ready')}</h2>
          <p>{model.race ? t('Use any control to start the race') : t('Use any control to fly on')}</p>
          {/* A challenge may be the first that its player sees of the game. */}
          {model.race && controls.device !== 'touch' && <ControlsLegend />}
        </div>
      )}
    </section>
  );
}

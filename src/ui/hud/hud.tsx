import type { VNode } from 'preact';
import type { Banner } from '../../modes/text';
import { count } from '../../text/format';
import { useServices } from '../context';
import { Icon } from '../parts/icon';
import { ControlsLegend, Prompt } from '../parts/prompts';
import { Verdict } from '../parts/verdict';
import { Counters, LessonCard, Objective } from './briefing';
import { ChainCounter } from './chain-counter';
import { Meter } from './meter';
import type { HudModel, ShipModel } from './model';
import { Radar } from './radar';
import { onTap } from './tap';
import { TouchControls } from './touch-controls';

const LIVES_DRAWN = 5;

function Lives({ lives }: { lives: number }): VNode {
  return (
    <div class="lives" role="img" aria-label={`Lives ${lives}`}>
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
        <Meter name="Health" icon="health" share={ship.health} text={String(ship.healthPoints)} />
      )}
      {ship.shield !== null && <Meter name="Shield" icon="shield" share={ship.shield} />}
      {ship.jump !== null && <Meter name="Hyperspace" icon="jump" share={ship.jump} />}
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
          <span class="label">Score</span>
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
          <span class="label">Wave</span>
          <b>{model.wave}</b>
        </div>
      )}
    </>
  );
}

export function Hud({ model, banner, chain }: { model: HudModel; banner?: Banner; chain: number }): VNode {
  const { app, camera, controls, saves, tetherLesson, menus } = useServices();
  const own = menus.value?.overridesFor(app.session.run)?.hud;
  const { isSpectator } = app.session;
  const lesson = isSpectator ? undefined : (model.briefing?.lesson ?? tetherLesson.card);
  return (
    <section
      class={`hud ${controls.device} ${saves.profile.settings.controls.leftHanded ? 'left-handed' : ''}`}
      aria-label="Status"
      hidden={!app.isPlaying}
    >
      <h1 class="unseen">Asteroids 3D</h1>
      {/* They stay in the page under a menu, so that a finger which stays down keeps its control. */}
      {controls.device === 'touch' && !isSpectator && <TouchControls />}
      {own ? <own.Hud /> : <Readouts model={model} />}
      <div class="hud-right">
        <div class="readout best" hidden={own !== undefined}>
          <span class="label">High score</span>
          <b>{count(model.best)}</b>
          {model.rankLabels.map((label) => (
            <span key={label} class="label">
              {label}
            </span>
          ))}
        </div>
        <button type="button" class="button small" aria-label="Pause" tabIndex={-1} {...onTap(() => app.pause(true))}>
          <Icon name="pause" />
        </button>
      </div>
      {!camera.showsWholeField && !own && <Radar />}
      {app.isPlaying && lesson && <LessonCard lesson={lesson} />}
      {chain > 0 && <ChainCounter count={chain} />}
      {app.isPlaying && banner && !model.waiting && (
        <p class="banner" key={banner.title + banner.detail}>
          {banner.title}
          {banner.detail && <small>{banner.detail}</small>}
        </p>
      )}
      {app.isPlaying && model.briefResult && (
        <div class="callout">
          <h2>Game over</h2>
          <p class="final-score">{count(model.score)}</p>
          <Verdict />
          <p class="note">Get ready to go again</p>
        </div>
      )}
      {app.isPlaying && model.waiting && (
        <div class="callout">
          <h2>Ready</h2>
          <p>Use any control to {model.race ? 'start the race' : 'fly on'}</p>
          {/* A challenge may be the first that its player sees of the game. */}
          {model.race && controls.device !== 'touch' && <ControlsLegend />}
        </div>
      )}
    </section>
  );
}

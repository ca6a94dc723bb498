import type { VNode } from 'preact';
import type { Screen } from '../../app/screens';
import { modeOf } from '../../game/modes';
import type { DeferredUi, Services } from '../context';
import { MODE_SCREENS } from '../modes/screens';
import { NextStep } from '../parts/next-step';
import { Achievements } from './achievements';
import { Capture } from './bindings';
import { Credits, Licence } from './credits';
import { Export, Files } from './files';
import { Import } from './import';
import { Profiles } from './profiles';
import { Records } from './records';
import { Replaced } from './replaced';
import { SettingsScreen } from './settings';

/** The screens whose code is fetched just after the title is up. None of them is needed to save a run. */
function screenFor(screen: Screen, { app }: Services): VNode | undefined {
  const { run } = app.session;
  switch (screen.name) {
    case 'setup': {
      const Setup = MODE_SCREENS[screen.mode]?.Setup;
      return Setup && <Setup players={screen.players} pick={screen.pick} planned={screen.planned} />;
    }
    case 'collection': {
      const collection = MODE_SCREENS[screen.mode]?.collection;
      return collection && <collection.Screen />;
    }
    case 'interlude': {
      const Interlude = MODE_SCREENS[modeOf(run)]?.Interlude;
      return Interlude && <Interlude choice={screen.choice} run={run} state={run.mode.state} />;
    }
    case 'settings':
      return <SettingsScreen />;
    case 'capture':
      return <Capture screen={screen} />;
    case 'records':
      return <Records />;
    case 'achievements':
      return <Achievements />;
    case 'profiles':
      return <Profiles />;
    case 'files':
      return <Files />;
    case 'replaced':
      return <Replaced />;
    case 'credits':
      return <Credits />;
    case 'licence':
      return <Licence {...screen} />;
    case 'export':
      return <Export {...screen} />;
    case 'import':
      return <Import screen={screen} />;
    default:
      return undefined;
  }
}

export const DEFERRED_UI: DeferredUi = { screenFor, NextStep, overridesFor: (run) => MODE_SCREENS[modeOf(run)] };

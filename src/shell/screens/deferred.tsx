import type { VNode } from 'preact';
import { Credits, Licence } from '../../features/credits/credits';
import { Achievements } from '../../features/records/achievements';
import { Records } from '../../features/records/records';
import { Export, Files } from '../../features/saves/files';
import { Import } from '../../features/saves/import';
import { Profiles } from '../../features/saves/profiles';
import { Replaced } from '../../features/saves/replaced';
import { Capture } from '../../features/settings/bindings';
import { SettingsScreen } from '../../features/settings/settings';
import { modeOf } from '../../game/modes';
import { MODE_SCREENS } from '../../modes/screens';
import type { DeferredUi, Services } from '../../ui/context';
import { NextStep } from '../../ui/parts/next-step';
import type { Screen } from '../screen-types';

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

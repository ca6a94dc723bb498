import type { VNode } from 'preact';
import type { Screen } from '../../app/screens';
import { modeOf } from '../../game/modes';
import type { Services } from '../context';
import { MODE_SCREENS } from '../modes/screens';
import { Achievements } from './achievements';
import { Ask } from './ask';
import { Capture } from './bindings';
import { Confirm } from './confirm';
import { Credits, Licence } from './credits';
import { Export, Files } from './files';
import { Import } from './import';
import { Message } from './message';
import { Modes } from './modes';
import { Orphaned } from './orphaned';
import { Pause } from './pause';
import { Profiles } from './profiles';
import { Records } from './records';
import { Replaced } from './replaced';
import { Results } from './results';
import { SettingsScreen } from './settings';
import { LoadSlots, SaveSlots, SlotDetails } from './slots';
import { Title } from './title';

export function screenFor(screen: Screen, { app, replays }: Services): VNode | undefined {
  const { run } = app.session;
  switch (screen.name) {
    case 'replays':
    case 'replay':
    case 'share':
    case 'viewer':
      return replays.value?.screenFor(screen);
    case 'title':
      return <Title />;
    case 'modes':
      return <Modes />;
    case 'setup': {
      const Setup = MODE_SCREENS[screen.mode]?.Setup;
      return Setup && <Setup players={screen.players} />;
    }
    case 'collection': {
      const collection = MODE_SCREENS[screen.mode]?.collection;
      return collection && <collection.Screen />;
    }
    case 'interlude': {
      const Interlude = MODE_SCREENS[modeOf(run)]?.Interlude;
      return Interlude && <Interlude choice={screen.choice} run={run} state={run.mode.state} />;
    }
    case 'pause':
      return <Pause />;
    case 'results':
      return <Results />;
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
    case 'orphaned':
      return <Orphaned />;
    case 'credits':
      return <Credits />;
    case 'licence':
      return <Licence {...screen} />;
    case 'slots':
      return screen.purpose === 'save' ? <SaveSlots /> : <LoadSlots />;
    case 'slot':
      return <SlotDetails slot={screen.slot} />;
    case 'export':
      return <Export {...screen} />;
    case 'import':
      return <Import screen={screen} />;
    case 'confirm':
      return <Confirm {...screen} />;
    case 'message':
      return <Message {...screen} />;
    case 'ask':
      return <Ask screen={screen} />;
  }
}

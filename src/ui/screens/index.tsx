import type { VNode } from 'preact';
import type { Screen } from '../../app/screens';
import { Ask } from './ask';
import { Capture } from './bindings';
import { Confirm } from './confirm';
import { Interlude } from './expedition/interlude';
import { ExpeditionSetup, Relics } from './expedition/setup';
import { Export, Files } from './files';
import { Import } from './import';
import { Message } from './message';
import { Modes } from './modes';
import { Pause } from './pause';
import { Profiles } from './profiles';
import { Records } from './records';
import { Results } from './results';
import { SettingsScreen } from './settings';
import { LoadSlots, SaveSlots, SlotDetails } from './slots';
import { StormSetup } from './storm-setup';
import { Title } from './title';

export function screenFor(screen: Screen): VNode {
  switch (screen.name) {
    case 'title':
      return <Title />;
    case 'modes':
      return <Modes />;
    case 'setup':
      return screen.mode === 'storm' ? <StormSetup /> : <ExpeditionSetup players={screen.players} />;
    case 'relics':
      return <Relics />;
    case 'interlude':
      return <Interlude choice={screen.choice} />;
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
    case 'profiles':
      return <Profiles />;
    case 'files':
      return <Files />;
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

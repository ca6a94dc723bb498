import type { ComponentType, VNode } from 'preact';
import { useServices } from '../ui/hooks';
import type { Features } from '.';
import { Credits, Licence } from './credits/credits';
import { Ask } from './dialogs/ask';
import { Confirm } from './dialogs/confirm';
import { MessageBox } from './dialogs/message';
import { Working } from './dialogs/working';
import { Entering } from './online/entering';
import { Interlude, Modes, Setup } from './play/modes';
import { Pause } from './play/pause';
import { Results } from './play/results';
import { More, Title } from './play/title';
import { Achievements } from './records/achievements';
import { Collection, Records } from './records/records';
import { Export, Files } from './saves/files';
import { Import } from './saves/import';
import { Orphaned } from './saves/orphaned';
import { Profiles } from './saves/profiles';
import { Replaced } from './saves/replaced';
import { LoadSlots, SaveSlots, SlotDetails } from './saves/slots';
import { Capture } from './settings/bindings';
import { LanguageScreen } from './settings/language';
import { SettingsScreen } from './settings/settings';

type Fetched<Name extends keyof Features> = Features[Name]['loadedValue'];

/** A screen of a feature that is fetched on first need. Only that feature opens it, or whoever has loaded it. */
function of<Name extends keyof Features, Key extends keyof Fetched<Name>>(feature: Name, key: Key): Fetched<Name>[Key] {
  return function FetchedScreen(props: object): VNode {
    const { loadedValue }: Features[Name] = useServices()[feature];
    const View = (loadedValue as Fetched<Name>)[key] as ComponentType<object>;
    return <View {...props} />;
  } as Fetched<Name>[Key];
}

/** Every screen. `nav.open({ name, ...props })` shows the component of that name, and the compiler checks its props. */
export const SCREENS = {
  title: Title,
  more: More,
  modes: Modes,
  setup: Setup,
  interlude: Interlude,
  pause: Pause,
  results: Results,
  confirm: Confirm,
  message: MessageBox,
  ask: Ask,
  working: Working,
  settings: SettingsScreen,
  language: LanguageScreen,
  capture: Capture,
  records: Records,
  achievements: Achievements,
  collection: Collection,
  credits: Credits,
  licence: Licence,
  save: SaveSlots,
  load: LoadSlots,
  slot: SlotDetails,
  replaced: Replaced,
  profiles: Profiles,
  orphaned: Orphaned,
  files: Files,
  export: Export,
  import: Import,
  replays: of('replays', 'ReplayList'),
  replay: of('replays', 'ReplayCard'),
  share: of('replays', 'Share'),
  viewer: of('replays', 'ViewerScreen'),
  clip: of('clips', 'ClipScreen'),
  boards: of('leaderboards', 'BoardScreen'),
  consent: of('leaderboards', 'Consent'),
  published: of('leaderboards', 'PublishedRuns'),
  levels: of('tricks', 'Levels'),
  yourLevels: of('playerLevels', 'YourLevels'),
  pickLevel: of('playerLevels', 'LevelPicker'),
  level: of('playerLevels', 'LevelCard'),
  shareLevel: of('playerLevels', 'ShareLevel'),
  gallery: of('playerLevels', 'GalleryScreen'),
  report: of('playerLevels', 'ReportLevel'),
  editor: of('editor', 'EditorScreen'),
  entering: Entering,
  lobby: of('online', 'Lobby'),
  leaveRoom: of('online', 'LeaveRoom'),
  playlist: of('online', 'Playlist'),
  member: of('online', 'MemberOptions'),
  standings: of('online', 'StandingsScreen'),
};

type PropsOf<View> = View extends (props: infer Props) => unknown ? (unknown extends Props ? object : Props) : never;
type Props = { [Name in keyof typeof SCREENS]: PropsOf<(typeof SCREENS)[Name]> };

declare module '../shell/navigation' {
  interface ScreenProps extends Props {}
}

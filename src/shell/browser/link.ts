import { MODE_IDS, MODES } from '../../game/modes';
import { Link } from '../../schema/link';
import { tabulate } from '../../schema/tables';
import type { App } from '../app';
import type { Screen } from '../screen-types';
import { newSession, randomSeed } from '../session';
import type { Address } from './address';
import { MissingPartError, retryMissingPart } from './missing-part';

const LINKABLE = MODE_IDS.filter((id) => MODES[id].linkOptions);
const FIELD_PARAMETERS = ['mode', 'seed', ...LINKABLE.flatMap((id) => MODES[id].linkOptions ?? [])];
const BROKEN = 'This link does not work';

/** The link may be good, and could not be followed just now. */
export class PassingError extends Error {}

/** Opens the card of the replay that a link holds or names, and gives that screen. It throws the reason if it cannot. */
type LinkOpener = (link: string) => Promise<Screen | undefined>;

/** What is not a plain number is passed on as it is, for the run's own checks to name. */
function numeric(text: string | undefined): number | undefined {
  return (text !== undefined && /^-?\d+$/.test(text) ? Number(text) : text) as number | undefined;
}

/** Opens the field that `?mode=storm&seed=N` shares. It waits for the player, and takes no autosave until they fly. */
function openField(app: App, address: Address, link: Link): void {
  // Or a reload would start the field afresh, where it should offer to continue.
  address.forget(FIELD_PARAMETERS);
  try {
    const mode = LINKABLE.find((id) => id === link.word('mode')?.toLowerCase());
    if (!mode) throw new Error(`That mode cannot be shared by a link: mode must be ${LINKABLE.join(' or ')}.`);
    const options = tabulate(MODES[mode].linkOptions ?? [], (name) => numeric(link.word(name)));
    const simulation = app.newRun({ ...options, mode, seed: numeric(link.word('seed')) ?? randomSeed() });
    app.begin(newSession(simulation, { loaded: true, clock: 'waiting' }));
  } catch (error) {
    app.open({ name: 'message', title: BROKEN, detail: (error as Error).message });
  }
}

export function linkPrompt(open: LinkOpener): Screen {
  return {
    name: 'ask',
    title: 'Open a challenge',
    label: 'Link',
    verb: 'Open',
    submit: async (link) => void (await open(link)),
  };
}

/** The link stays in the address until its card, or the message in place of that, is closed. */
function openChallenge(app: App, address: Address, fragment: string, open: LinkOpener): void {
  let card: Screen | undefined;
  const explain = (error: Error): Screen => {
    const again = (): void => {
      if (card) app.close(card);
      openChallenge(app, address, fragment, open);
    };
    const message: Screen = { name: 'message', title: BROKEN, detail: error.message };
    const title = 'The challenge could not be opened';
    if (error instanceof MissingPartError) Object.assign(message, { title, retry: () => retryMissingPart(again) });
    else if (error instanceof PassingError) Object.assign(message, { title, retry: again });
    else Object.assign(message, { retryVerb: 'Paste a link', retry: () => app.open(linkPrompt(open)) });
    app.open(message);
    return message;
  };
  address.keep(fragment, () => card === undefined || app.screens.includes(card));
  app.pause(true);
  void open(fragment)
    .catch(explain)
    .then((opened) => {
      card = opened;
    });
}

/** Opens what the address asks for now, and any challenge or invitation that is pasted there later. */
export function followLinks(app: App, address: Address, open: LinkOpener, join: (invitation: string) => void): void {
  const followInvitation = (link: Link): void => {
    const fragment = `#room=${link.data('room')}`;
    if (!link.has('room') || address.isKeeping(fragment)) return;
    address.forget(['room']);
    join(fragment);
  };
  const followChallenge = (link: Link): void => {
    const name = link.has('replay') ? 'replay' : 'run';
    const fragment = `#${name}=${link.data(name)}`;
    if (!link.has(name) || address.isKeeping(fragment)) return;
    address.forget([name]);
    openChallenge(app, address, fragment, open);
  };
  const { link } = address;
  if (link.has('mode')) openField(app, address, link);
  for (const follow of [followChallenge, followInvitation]) {
    follow(link);
    window.addEventListener('hashchange', ({ newURL }) => follow(new Link(newURL)));
  }
}

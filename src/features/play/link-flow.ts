import { MODE_IDS, MODES } from '../../game/modes';
import { tabulate } from '../../schema/tables';
import type { Services } from '../../shell/services';
import { newSession, randomSeed, WAITING } from '../../shell/session';

const LINKABLE = MODE_IDS.filter((id) => MODES[id].linkOptions);
const FIELD_PARAMETERS = ['mode', 'seed', ...LINKABLE.flatMap((id) => MODES[id].linkOptions ?? [])];

/** What is not a plain number is passed on as it is, for the run's own checks to name. */
function numeric(text: string | undefined): number | undefined {
  return (text !== undefined && /^-?\d+$/.test(text) ? Number(text) : text) as number | undefined;
}

/** Opens the field that `?mode=storm&seed=N` shares. */
export function followFieldLink({ nav, runner, sessions, address }: Services): void {
  const link = address.opened;
  if (!link.has('mode')) return;
  // Or a reload would start the field afresh, where it should offer to continue.
  address.forget(FIELD_PARAMETERS);
  try {
    const mode = LINKABLE.find((id) => id === link.word('mode')?.toLowerCase());
    if (!mode) throw new Error(`That mode cannot be shared by a link: mode must be ${LINKABLE.join(' or ')}.`);
    const options = tabulate(MODES[mode].linkOptions ?? [], (name) => numeric(link.word(name)));
    const seed = numeric(link.word('seed')) ?? randomSeed();
    runner.begin(newSession(sessions.simulation({ ...options, mode, seed }), WAITING));
  } catch (error) {
    nav.open({ name: 'message', title: 'This link does not work', detail: (error as Error).message });
  }
}

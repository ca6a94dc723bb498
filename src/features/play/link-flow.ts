import { MODE_IDS, MODES } from '../../game/modes';
import { tabulate } from '../../schema/tables';
import type { Services } from '../../shell/services';
import { newSession, randomSeed, WAITING } from '../../shell/session';
import { t } from '../../text';
import { orList } from '../../text/format';

const LINKABLE = MODE_IDS.filter((id) => MODES[id].linkOptions);
const FIELD_PARAMETERS = ['mode', 'seed', ...LINKABLE.flatMap((id) => MODES[id].linkOptions ?? [])];

/** Text that is not an integer is passed on unchanged, so that the run's validation can quote it. */
function numeric(text: string | undefined): number | undefined {
  return (text !== undefined && /^-?\d+$/.test(text) ? Number(text) : text) as number | undefined;
}

/** Opens the field that `?mode=storm&seed=N` shares. */
export function followFieldLink({ nav, runner, sessions, address }: Services): void {
  const link = address.opened;
  if (!link.has('mode')) return;
  // Otherwise a reload would start the field afresh, where it should offer to continue.
  address.forget(FIELD_PARAMETERS);
  try {
    const mode = LINKABLE.find((id) => id === link.word('mode')?.toLowerCase());
    if (!mode)
      throw new Error(t('That mode cannot be shared by a link: mode must be {modes}.', { modes: orList(LINKABLE) }));
    const options = tabulate(MODES[mode].linkOptions ?? [], (name) => numeric(link.word(name)));
    const seed = numeric(link.word('seed')) ?? randomSeed();
    runner.begin(newSession(sessions.simulation({ ...options, mode, seed }), WAITING));
  } catch (error) {
    nav.open({ name: 'message', title: t('This link does not work'), detail: (error as Error).message });
  }
}

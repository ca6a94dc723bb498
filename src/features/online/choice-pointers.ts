import type { Observer } from '../../shell/runner';
import type { Services } from '../../shell/services';
import type { OnlineService } from './service';

/** At a choice such as the dock, shows which button each other player has in focus, and which they have agreed to. */
export class ChoicePointers implements Observer {
  private told = '';

  constructor(
    private readonly services: Services,
    private readonly online: OnlineService,
  ) {}

  frameEnded(): void {
    const { roomSession } = this.online;
    const room = roomSession?.client.room;
    if (!roomSession?.session || !room || this.services.nav.top?.name !== 'interlude') {
      this.told = '';
      return;
    }
    const { client } = roomSession;
    const label = (document.activeElement as HTMLElement | null)?.dataset.choice ?? 'elsewhere';
    if (label !== this.told && client.me?.seat !== null) client.say({ type: 'point', label });
    this.told = label;

    const others = room.members.filter(
      ({ id, seat, presence }) => id !== client.me?.id && seat !== null && presence === 'here',
    );
    for (const button of document.querySelectorAll<HTMLElement>('#ui [data-choice]')) {
      const { choice } = button.dataset;
      const voter = others.find(({ vote }) => vote === choice);
      const other = voter ?? others.find(({ id }) => client.pointers.get(id) === choice);
      const mark = other && (voter ? `${other.name} ✓` : other.name);
      if (mark === button.dataset.partner) continue;
      if (mark) Object.assign(button.dataset, { partner: mark, partnerSeat: other.seat });
      else delete button.dataset.partner;
    }
  }
}

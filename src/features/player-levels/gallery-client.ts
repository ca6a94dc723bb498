import * as v from 'valibot';
import { receiptSchema, removalSchema } from '../../boards/api';
import type { GalleryPage, GalleryQuery, Listing, ReportReason } from '../../boards/gallery-api';
import { galleryPageSchema, listedLevelSchema } from '../../boards/gallery-api';
import type { Level } from '../../game/levels/level';
import { levelIn, levelText } from '../../saves/levels/file';
import { serverAddress } from '../../shell/browser/server-address';
import type { Services } from '../../shell/services';
import { updateAccount } from '../leaderboards/account';
import type { Boards } from '../leaderboards/hooks';

/** The gallery's routes. Each method throws a `BoardsError`. */
export class GalleryClient {
  constructor(private readonly services: Pick<Services, 'leaderboards' | 'saves'>) {}

  get host(): string {
    return new URL(serverAddress()).host;
  }

  linkTo(id: string): string {
    return `${serverAddress()}l/${id}`;
  }

  async page(query: GalleryQuery): Promise<GalleryPage> {
    const { client, publisher } = await this.boards();
    return client.ask(galleryPageSchema, 'levels', { query, token: publisher.token });
  }

  /** Runs of the level may go to its board from now on. */
  async level(id: string): Promise<{ listing: Listing; level: Level }> {
    const { client, publisher } = await this.boards();
    const { level, ...listing } = await client.ask(listedLevelSchema, `levels/${id}`, { token: publisher.token });
    publisher.listedLevels.add(id);
    return { listing, level: levelIn(level) };
  }

  /** The profile then has something on the server that only its key can take down. That turns on no publishing of runs. */
  async publish(level: Level): Promise<string> {
    const { saves } = this.services;
    const { client, publisher } = await this.boards();
    await updateAccount(saves, ({ listedAs = '' }) => ({ listedAs }));
    const { id } = await client.ask(receiptSchema, 'levels', {
      method: 'POST',
      token: publisher.token,
      body: levelText(level),
    });
    publisher.listedLevels.add(id);
    return id;
  }

  async takeDown(id: string): Promise<void> {
    const { client, publisher } = await this.boards();
    await client.ask(removalSchema, `levels/${id}`, { method: 'DELETE', token: publisher.token });
    publisher.listedLevels.delete(id);
    publisher.revision.value++;
  }

  async report(id: string, reason: ReportReason): Promise<void> {
    const { client } = await this.boards();
    await client.ask(v.object({}), `levels/${id}/reports`, { method: 'POST', query: { reason } });
  }

  private async boards(): Promise<Boards> {
    return (await this.services.leaderboards.load()).service;
  }
}

import { join } from 'node:path';
import { expect } from '@playwright/test';
import { IDLE } from '../../../src/game/input';
import { unpackInput } from '../../../src/net/packed-input';
import { readReplay, writeReplay } from '../../../src/saves/replays/file';
import { fromBase64, toBase64 } from '../../../src/schema/base64';
import { keysPilot } from '../online-player';
import { replayOf } from '../replays';
import { connect, framesUntil, newPlayer, sleep } from '../server';
import { caller } from './caller';
import { command } from './command';
import { DISGUISES } from './disguises';
import { arcadeLadder, arcadeRun, editedCopy, finished, mashing } from './runs';

const disguised = (run, how) => editedCopy(run, DISGUISES[how](run));
const today = () => ({ date: new Date().toISOString() });

/** Members of one room, each with a key to the boards. The last only watches. */
async function room(server, names, mode, options) {
  const members = [];
  for (const name of names) {
    const boards = caller(server);
    const member = await connect(newPlayer(name, server, { key: boards.token }), server.url, members[0]?.code);
    members.push(Object.assign(member, { boards, chooses: false }));
  }
  members.at(-1).say('watch', { wantsToWatch: true });
  await framesUntil(
    members,
    () => members.at(-1).client.me?.wantsToWatch && members.every(({ client }) => client.time.sampleCount > 4),
  );
  members[0].begin(mode, options);
  await framesUntil(members, () => members.every(({ game }) => game));
  return members;
}

/** Plays as fast as the server can be kept up with. */
async function hurry(server, members, isDone) {
  while (!isDone()) {
    await server.skip(500);
    for (let frame = 0; frame < 30; frame++) for (const member of members) member.frame();
    await sleep(4);
  }
}

/** Whose run it is, and what players have taken back. They run on SQLite, and again on PostgreSQL. */
export function ownershipTests(test) {
  test('a run with a new ending is a copy, even once its original has been removed', { tag: '@slow' }, async ({
    serve,
    newDatabase,
  }) => {
    const server = await serve(...(await newDatabase()));
    const ana = caller(server);
    const run = finished({ mode: 'storm', seed: 1, rocks: 500 });
    const { id } = await ana.publish(run);
    const copy = disguised(run, 'an ending that wobbles on every tick');
    expect(await caller(server).publish(copy)).toMatchObject({ status: 'refused', code: 'copy' });
    await ana.remove(`runs/${id}`);
    expect(await caller(server).publish(disguised(run, 'another second half'))).toMatchObject({ code: 'copy' });
    // Bytes that it knows are refused at once, with no id, and so are not played again.
    for (const known of [run, copy])
      expect(await caller(server).upload(known)).toMatchObject({ http: 422, code: 'copy' });
    expect(await ana.upload(run, '?automatic')).toMatchObject({ http: 422, code: 'removed' });
    expect(await ana.publish(run)).toMatchObject({ id, rank: 1 });
  });

  test('a race’s run belongs to the member who flew it, whoever publishes first', { tag: '@slow' }, async ({
    serve,
    newDatabase,
  }) => {
    const server = await serve(...(await newDatabase()));
    const members = await room(server, ['Ana', 'Eve'], 'storm', { rocks: 500 });
    const [ana, eve] = members;
    await hurry(server, members, () => ana.run.tick > 4000);
    const { timeline } = eve.game.racers[0];
    const watched = timeline.length;
    const pilot = (run) => (run.tick < watched ? [unpackInput(timeline.inputAt(run.tick))] : mashing(3)(run));
    expect(await eve.boards.publish(finished(eve.game.options, { pilot }))).toMatchObject({ code: 'copy' });
    await hurry(server, members, () => ana.run.over);
    const run = replayOf(ana.race.simulation, today());
    const stolen = await eve.boards.upload(run);
    expect(await ana.boards.publish(run)).toMatchObject({ status: 'ranked', rank: 1 });
    expect([await eve.boards.outcome(stolen.id), server.errors]).toMatchObject([{ code: 'copy' }, '']);
  });

  test('a co-op run is one entry, under both partners and never a watcher', async ({ serve, newDatabase }) => {
    const storage = await newDatabase();
    const server = await serve(...storage);
    const members = await room(server, ['Ana', 'Ben', 'Eve'], 'arcade');
    const [ana, ben, eve] = members;
    for (const player of [ana, ben]) {
      const skilled = keysPilot();
      player.pilot = (run, ship) => (run.tick < 2400 ? skilled(run, ship) : { ...IDLE, thrust: 1, turn: 0.1 });
    }
    await hurry(server, members, () => ana.run.over && ben.run.over);
    const publish = ({ boards, hello }) =>
      boards.publish(replayOf(ana.game.confirmed, { ...today(), name: hello.name }));
    const lines = () => ana.boards.lines('arcade-1-co-op-medium');
    expect(await publish(eve)).toMatchObject({ code: 'copy' });
    const [first, second] = [await publish(ana), await publish(ben)];
    expect(second).toMatchObject({ rank: 1, total: 1, best: { run: second.id } });
    expect(await lines()).toEqual([`1 Ana & Ben ${ana.run.score}`]);
    expect((await ben.boards.call('boards/arcade-1-co-op-medium?around=me')).entries).toMatchObject([{ own: true }]);
    expect((await ben.boards.call('player')).runs).toMatchObject([{ best: true }]);
    await command('hide-run', second.id, ...storage);
    expect(await lines()).toEqual([]);
    await command('hide-run', first.id, '--undo', ...storage);
    await ana.boards.remove('player');
    expect(await lines()).toEqual([`1 Ben ${ana.run.score}`]);
  });

  test('a co-op run that the autopilot has flown is refused, whatever its replay says', async ({
    serve,
    newDatabase,
  }) => {
    const server = await serve(...(await newDatabase()));
    const members = await room(server, ['Ana', 'Ben', 'Eve'], 'arcade');
    const [ana, ben] = members;
    ben.hide();
    await hurry(server, members, () => ana.game.info.hadAutopilot);
    ben.isHidden = false;
    for (const player of [ana, ben]) player.pilot = () => ({ ...IDLE, thrust: 1, turn: 0.1 });
    await hurry(server, members, () => ana.run.over);
    expect(await ana.boards.publish(replayOf(ana.game.confirmed, today()))).toMatchObject({ code: 'autopilot' });
  });

  test('a restore brings back nothing that was removed, hidden or replaced since', async ({
    serve,
    newDatabase,
    folder,
  }) => {
    const storage = await newDatabase();
    const server = await serve(...storage);
    const names = ['Removed', 'Gone', 'Hidden', 'Ivan', 'Leaked'];
    const players = names.map(() => caller(server));
    const runs = [];
    for (const [at, run] of arcadeLadder(5).entries())
      runs.push(await players[at].publish({ ...run, name: names[at] }));
    await command('backup', join(folder, 'backup'), ...storage);
    await players[0].remove(`runs/${runs[0].id}`);
    await players[1].remove('player');
    await command('hide-run', `See %3C${server.url}%23RUN%3D${runs[2].id}%3E!`, ...storage);
    await command('hide-name', 'Іvan', ...storage);
    const renewed = caller(server);
    await players[4].update({ token: renewed.token });
    const lines = await renewed.lines();
    expect(lines).toEqual([`1 Pilot ${runs[3].score}`, `2 Leaked ${runs[4].score}`]);
    expect(await command('restore', join(folder, 'backup'), '--replace', ...storage)).toMatchObject({ code: 0 });
    expect(await renewed.lines()).toEqual(lines);
    expect([await players[4].remove('player'), await renewed.remove('player')]).toMatchObject([
      { http: 401 },
      { removed: 1 },
    ]);
  });

  test('the operator’s names hold on the boards and in Quick match', async ({ serve, newDatabase }) => {
    const storage = await newDatabase();
    const server = await serve(...storage);
    const { id, name } = await caller(server).publish(arcadeRun(1, { name: 'Dick Smith' }));
    await command('allow-name', 'Dick Smith', ...storage);
    await command('hide-name', 'Troll', ...storage);
    expect([name, (await caller(server).call(`runs/${id}`)).name]).toEqual(['Pilot', 'Dick Smith']);
    // The rooms read the lists every second or two.
    await sleep(3200);
    const strangers = [];
    for (const given of ['dick smith', 'TROLL'])
      strangers.push(await connect(newPlayer(given, server), server.url, 'quick'));
    await framesUntil(strangers, () => strangers[1].client.room);
    expect(strangers[1].client.room.members.map((member) => member.name)).toEqual(['Dick Smith', 'Pilot']);
  });

  test('padding is not stored, and a full database says so until there is room', async ({ serve, newDatabase }) => {
    const server = await serve(...(await newDatabase()), '--max-database', '1', '--max-per-address', '4000');
    const ana = caller(server);
    const run = arcadeRun(1);
    // Fire is pressed and let go again and again before the first tick.
    const inputs = toBase64(new Uint8Array([...new Uint8Array(400_000), ...fromBase64(run.inputs)]));
    const { id } = await ana.publish({ ...run, inputs, digests: [...run.digests, ...Array(500).fill(7)] });
    const stored = new Uint8Array(await (await ana.send(`runs/${id}/replay`)).arrayBuffer());
    expect([readReplay(stored), (await ana.upload(run)).id]).toEqual([readReplay(writeReplay(run)), id]);

    const fillers = [];
    let receipt = {};
    for (let score = 1; !receipt.code && score < 400; score++) {
      fillers.push(caller(server));
      receipt = await fillers.at(-1).upload({ ...run, seed: 2, score });
    }
    expect([receipt, fillers.length > 200]).toMatchObject([{ http: 507, code: 'databaseFull' }, true]);
    for (const filler of fillers.slice(0, 10)) await filler.remove('player');
    expect(await ana.publish(arcadeRun(3))).toMatchObject({ status: 'ranked' });
    expect(server.errors).toMatch(/^[^\n]*--max-database[^\n]*\n$/);
  });
}

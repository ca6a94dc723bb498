import { readFileSync } from 'node:fs';
import { ALL_FORMATS, BufferSource, Input } from 'mediabunny';
import { linkTo } from '../../src/saves/replays/link';
import { exported } from './site';
import { button, expect, press, test } from './support';

async function openClip(page, open) {
  await open(linkTo('', readFileSync('tests/golden/replays/arcade-1.replay')));
  await expect(page.getByText('Verified on this device').last()).toBeVisible();
  await press(page, 'Watch', 'Make a clip');
}

/** Runs in the page: the loudest sample, and the mean brightness of the first frame and how far a later one is from it. */
async function playBack() {
  const video = document.querySelector('video');
  const bytes = await (await fetch(video.src)).arrayBuffer();
  const sound = await new OfflineAudioContext(2, 1, 48_000).decodeAudioData(bytes);
  const frameAt = async (seconds) => {
    video.pause();
    await new Promise((onseeked) => Object.assign(video, { onseeked, currentTime: seconds }));
    const context = new OffscreenCanvas(45, 80).getContext('2d');
    context.drawImage(video, 0, 0, 45, 80);
    return context.getImageData(0, 0, 45, 80).data.filter((_, at) => at % 4 < 3);
  };
  const [first, later] = [await frameAt(0.05), await frameAt(0.9)];
  return {
    peak: sound.getChannelData(0).reduce((most, sample) => Math.max(most, sample), 0),
    brightness: first.reduce((sum, value) => sum + value, 0) / first.length,
    change: first.reduce((sum, value, at) => sum + Math.abs(value - later[at]), 0) / first.length,
  };
}

test.describe('drawn', () => {
  test.use({ scene: 'drawn' });

  test('a chosen second becomes an upright video of 60 frames, which move, with sound', async ({ page, open }) => {
    await openClip(page, open);
    await press(page, 'Cancel');
    await page.getByLabel('From').fill('300');
    await page.getByLabel('To', { exact: true }).fill('360');
    await press(page, 'Upright');
    await expect(page.getByRole('progressbar')).toBeVisible();
    await expect(button(page, 'Save file')).toBeVisible({ timeout: 80_000 });
    const source = new BufferSource(readFileSync(await exported(page, () => press(page, 'Save file'))));
    const track = await new Input({ source, formats: ALL_FORMATS }).getPrimaryVideoTrack();
    expect([track.displayWidth, track.displayHeight]).toEqual([720, 1280]);
    expect(await track.computePacketStats()).toMatchObject({
      packetCount: 60,
      averagePacketRate: expect.closeTo(60, -0.6),
    });
    const { peak, brightness, change } = await page.evaluate(playBack);
    expect(peak).toBeGreaterThan(0.02);
    expect(brightness).toBeGreaterThan(8);
    expect(change).toBeGreaterThan(0.2);
  });
});

test('a browser that cannot encode says so, and the viewer is still there', async ({ page, open }) => {
  await page.addInitScript(() => delete window.VideoEncoder);
  await openClip(page, open);
  await expect(page.getByText('This browser cannot encode video')).toBeVisible();
  await press(page, 'Back$');
  await expect(page.getByRole('slider', { name: 'Timeline' })).toBeVisible();
});

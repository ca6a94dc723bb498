import { mkdirSync } from 'node:fs';
import { chooseGraphics, holdFrames } from '../browser/site';

const FOLDER = 'test-results/moments';

export async function picture(page, caption) {
  await page.evaluate(() => drawFrame());
  const devtools = await page.context().newCDPSession(page);
  return { caption, ...(await devtools.send('Page.captureScreenshot', { format: 'jpeg', quality: 88 })) };
}

export async function keepSheet(page, name, pictures, columns) {
  const sheet = await page.context().newPage();
  const figures = pictures.map(
    ({ caption, data }) => `<div><img src="data:image/jpeg;base64,${data}"><br>${caption}</div>`,
  );
  const style = `display: grid; grid-template-columns: repeat(${columns}, auto); gap: 4px; width: max-content; margin: 0`;
  // A phone's page would stretch the sheet to its own shape.
  await sheet.setViewportSize({ width: 100, height: 10 });
  await sheet.setContent(
    `<body style="${style}; background: #000; color: #fff; font: 16px sans-serif">${figures.join('')}`,
  );
  mkdirSync(FOLDER, { recursive: true });
  await sheet.locator('body').screenshot({ path: `${FOLDER}/${name}.jpg` });
}

export async function openStill(page, open, tier, ...choices) {
  await holdFrames(page);
  await open(`debug&quality=${tier}`);
  await page.addStyleTag({
    content:
      '.notices, .lil-gui, .leaving { display: none !important } * { animation: none !important; transition: none !important }',
  });
  if (choices.length > 0) await chooseGraphics(page, ...choices);
}

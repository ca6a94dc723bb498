import type { Context } from 'hono';
import type { RankedStatus } from '../../boards/api';
import { boardWithId } from '../../boards/board';
import type { Listing } from '../../boards/gallery-api';
import { boardName, placeText } from '../../boards/words';
import { TICK_SECONDS } from '../../game/time';
import { scoreText } from '../../saves/model/score-tables';
import { escaped } from '../../schema/escape';
import { stopwatch } from '../../text/format';

interface Preview {
  title: string;
  description: string;
}

const NO_PREVIEW: Preview = { title: 'Asteroids 3D', description: 'Asteroids in lit 3D, in the browser.' };

export function runPreview(run: RankedStatus): Preview | undefined {
  const board = boardWithId(run.board);
  const standing = run.best?.score === run.score ? `${placeText(run)}. ` : '';
  return (
    board && {
      title: `${run.name} ${board.level ? 'took' : 'scored'} ${scoreText(board.mode, run.score)} in ${boardName(board)}`,
      description: `${standing}Watch the run, and race its ghost.`,
    }
  );
}

export function levelPreview({ title, author, ticks }: Listing): Preview {
  const time = ticks !== null && stopwatch(ticks * TICK_SECONDS);
  return {
    title: `${title}, by ${author}`,
    description: time ? `A trick shot that its author cleared in ${time}. Race their ghost.` : 'An arena for Brawl.',
  };
}

/**
 * What a short link opens. A chat program reads its tags, and a browser goes straight on to the game, which also
 * explains what has gone. The way there is relative, so that it holds behind a proxy.
 */
export function sendPreview(c: Context, fragment: string, preview: Preview | undefined, site: string): Response {
  const { title, description } = preview ?? NO_PREVIEW;
  const toGame = '../'.repeat(c.req.path.split('/').length - 2);
  const game = escaped(`${toGame}#${fragment}`);
  const tags = { site_name: 'Asteroids 3D', type: 'website', title, description, image: `${site}preview.jpg` };
  const page = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="color-scheme" content="dark">
<title>${escaped(title)}</title>
${Object.entries(tags)
  .map(([name, content]) => `<meta property="og:${name}" content="${escaped(content)}">`)
  .join('\n')}
<meta name="twitter:card" content="summary_large_image">
<meta http-equiv="refresh" content="0; url=${game}">
<link rel="icon" href="${escaped(toGame)}icon.svg">
<p><a href="${game}">${escaped(title)}</a></p>
</html>
`;
  c.header('Content-Security-Policy', "default-src 'none'; img-src 'self'");
  return c.html(page, preview ? 200 : 404);
}

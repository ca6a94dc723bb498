import type { RankedStatus } from '../../boards/api';
import { boardWithId } from '../../boards/board';
import { boardName, placeText } from '../../boards/words';
import { scoreText } from '../../saves/model/score-tables';

const escaped = (text: string): string => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

function wordsFor(run: RankedStatus | undefined): { title: string; description: string } {
  const board = run && boardWithId(run.board);
  if (!run || !board) return { title: 'Asteroids 3D', description: 'Asteroids in lit 3D, in the browser.' };
  const standing = run.best?.score === run.score ? `${placeText(run)}. ` : '';
  return {
    title: `${run.name} ${board.level ? 'took' : 'scored'} ${scoreText(board.mode, run.score)} in ${boardName(board)}`,
    description: `${standing}Watch the run, and race its ghost.`,
  };
}

/**
 * What a short link opens. A chat program reads its tags, and a browser goes straight on to the game, which also
 * explains a run that has gone. The way there is relative, so that it holds behind a proxy.
 */
export function previewPage(id: string, run: RankedStatus | undefined, toGame: string, site: string): string {
  const { title, description } = wordsFor(run);
  const game = escaped(`${toGame}#run=${id}`);
  const tags = { site_name: 'Asteroids 3D', type: 'website', title, description, image: `${site}icon-512.png` };
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="color-scheme" content="dark">
<title>${escaped(title)}</title>
${Object.entries(tags)
  .map(([name, content]) => `<meta property="og:${name}" content="${escaped(content)}">`)
  .join('\n')}
<meta name="twitter:card" content="summary">
<meta http-equiv="refresh" content="0; url=${game}">
<link rel="icon" href="${escaped(toGame)}icon.svg">
<p><a href="${game}">${escaped(title)}</a></p>
</html>
`;
}

// The lobby links to docs/inviting.md, so the build has it as a page that needs no network.
import { readFileSync } from 'node:fs';
import { Marked } from 'marked';

export const GUIDE_FILE = 'inviting.html';

const STYLE = `
body { max-width: 46rem; margin: 2rem auto; padding: 0 1rem; background: #05070f; color: #dfe8f7; font: 1rem/1.55 system-ui, sans-serif }
h1, h2 { color: #fff; line-height: 1.2 } h2 { margin-top: 2.2rem } a { color: #6fdcff }
code { font-size: 0.92em; color: #ffd98a } pre { overflow-x: auto; padding: 0.8rem 1rem; background: #111829 }
table { border-collapse: collapse } td, th { padding: 0.3rem 0.8rem 0.3rem 0; border-bottom: 1px solid #25304a; text-align: left; vertical-align: top }`;

export function guide() {
  // The manual's other pages are not in the build, so a link to one gives its file's name.
  const link = function ({ href, tokens }) {
    return /^(https:|#)/.test(href)
      ? false
      : `${this.parser.parseInline(tokens)} (<code>docs/${href.split('#')[0]}</code>)`;
  };
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Inviting friends · Asteroids 3D</title>
<link rel="icon" href="icon.svg">
<style>${STYLE}</style>
<main>${new Marked({ renderer: { link } }).parse(readFileSync('docs/inviting.md', 'utf8'))}</main>
</html>
`;
}

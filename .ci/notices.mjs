// Makes the one file of licence notices for all the packages that end up in dist/.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const NOTICES_FILE = 'third-party-notices.txt';
/** These put code of their own into the build, though the source imports none of them. */
const ADDED_BY_THE_BUILD = [
  'workbox-core',
  'workbox-precaching',
  'workbox-routing',
  'workbox-strategies',
  '@colyseus/schema',
];
const RULE = '='.repeat(78);

function importedPackages() {
  const files = readdirSync('src', { recursive: true }).filter((name) => /\.(tsx?|css)$/.test(name));
  const source = files.map((name) => readFileSync(join('src', name), 'utf8')).join('\n');
  // A package of which only the types are imported is not in the build, and may not be installed.
  return [
    ...source.matchAll(/^(?:import(?! type )|\}|@import).*["']((?:@[\w-]+\/)?\w[\w.-]*)(?:\/.*)?["'](?: with .*)?;$/gm),
  ].map(([, name]) => name);
}

/** Where Node would find it, from the package that needs it. */
function folderOf(name, from) {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return folder;
  if (from === '.') throw new Error(`The package ${name} is not installed.`);
  return folderOf(name, dirname(from));
}

function licenceInReadme(folder) {
  const file = join(folder, 'README.md');
  return existsSync(file) && /^#+ licen[cs]e\s+(.*Copyright.*)/ims.exec(readFileSync(file, 'utf8'))?.[1].trim();
}

function collect(folder, found) {
  const { name, version, license, dependencies = {} } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const title = `${name} ${version} (${license})`;
  if (found.has(title)) return;
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r', '').trim());
  const text = texts.join('\n\n') || licenceInReadme(folder);
  if (!text) throw new Error(`The package ${name} has no licence text, so its notice cannot be made.`);
  found.set(title, text);
  for (const needed of Object.keys(dependencies)) collect(folderOf(needed, folder), found);
}

export function notices() {
  const found = new Map();
  for (const name of [...importedPackages(), ...ADDED_BY_THE_BUILD]) collect(folderOf(name, '.'), found);
  const sections = [['Asteroids 3D (MIT)', readFileSync('LICENSE', 'utf8').trim()], ...[...found].sort()];
  return sections.map(([title, text]) => `${RULE}\n${title}\n${RULE}\n\n${text}\n`).join('\n');
}

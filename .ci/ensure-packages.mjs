// Lets any npm script be the first command on a fresh clone: installs the lockfile's packages unless they are there.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const [major, minor] = process.versions.node.split('.').map(Number);
if (!((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22)) {
  console.error(`Asteroids 3D needs Node 20.19+ or 22.12+, and this is ${process.versions.node}.`);
  process.exit(1);
}

const read = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {});
const isMissing = ([folder, { version, optional }]) =>
  folder !== '' && !optional && read(`${folder}/package.json`).version !== version;

if (Object.entries(read('package-lock.json').packages).some(isMissing)) {
  console.error('Installing packages…');
  // The flags undo what an outer `npm install --global` or `npm pack --dry-run` passes down.
  execSync('npm ci --prefix . --include=dev --ignore-scripts --no-audit --no-fund --no-global --no-dry-run', {
    stdio: [0, 2, 2],
  });
}

// Lets any npm script be the first command on a fresh clone: installs the lockfile's packages unless they are there.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const [major, minor] = process.versions.node.split('.').map(Number);
if (!((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22)) {
  console.error(`Asteroids 3D needs Node 20.19+ or 22.12+, and this is ${process.versions.node}.`);
  process.exit(1);
}

const stamp = 'node_modules/.lockfile-hash';
const wanted = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');
if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
  console.error('Installing packages…');
  // The flags undo what an outer `npm install --global` or `npm pack --dry-run` passes down.
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund --no-global --no-dry-run', { stdio: [0, 2, 2] });
  writeFileSync(stamp, wanted);
}

// For `npm install --global` from a git URL, npm prepares a temporary clone with an inner install that inherits
// --global. That links the clone into the place where the package is about to be unpacked, so the package is deleted
// with the clone, and its dependencies are deleted at once. This puts a plain folder back, with the dependencies in it.
// In any other kind of install it does nothing.
import { cpSync, existsSync, lstatSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { npm_config_global_prefix: prefix = '', npm_package_name: name = '', _PACOTE_NO_PREPARE_: inner } = process.env;
const clone = realpathSync('.');
const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
const isTemporary = basename(clone).startsWith('git-clone');

if (!inner && isTemporary && existsSync(place) && lstatSync(place).isSymbolicLink() && realpathSync(place) === clone) {
  unlinkSync(place);
  mkdirSync(place);
  for (const [folder, { dev }] of Object.entries(JSON.parse(readFileSync('package-lock.json', 'utf8')).packages))
    if (folder !== '' && !dev && existsSync(folder)) cpSync(folder, join(place, folder), { recursive: true });
}

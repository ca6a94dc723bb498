// These need `redis-server` and `nginx` on the path, so they are not part of `npm test`.
export { default } from '../browser/playwright.config';

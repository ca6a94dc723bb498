export { ClipMaker } from './maker';
export { ClipScreen } from './screen';

/** It has no state beyond its screen's. */
export function start(): void {}

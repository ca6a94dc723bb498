import type { Link } from '../schema/link';
import { createHandle } from './handle';
import { Panel } from './panel';
import type { DebugParts } from './parts';
import { Profiler } from './profiler';

/** Opens the tools that the URL asks for. Returns the handler for the backquote key. */
export function openDebugTools(query: Link, parts: DebugParts): () => void {
  const profiler = new Profiler(parts);
  if (query.has('debug') || query.has('profile')) profiler.start();
  profiler.showOverlay(query.has('profile'));
  let panel = query.has('debug') ? new Panel(parts, profiler) : undefined;
  if (query.has('debug')) Object.assign(window, { asteroids: createHandle(parts) });
  return () => {
    panel ??= new Panel(parts, profiler);
    panel.toggle();
  };
}

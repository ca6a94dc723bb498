import type { Link } from '../schema/link';
import { createHandle } from './handle';
import { Panel } from './panel';
import type { DebugParts } from './parts';
import { runBenchmark } from './profiling/benchmark';
import { Profiler } from './profiling/profiler';
import { Theatre } from './theatre';
import './debug.css';

/** Opens the tools that the URL asks for. Returns the handler for the backquote key. */
export function openDebugTools(query: Link, parts: DebugParts): () => void {
  const theatre = new Theatre(parts);
  const profiler = new Profiler(parts);
  const newPanel = (): Panel => new Panel(parts, theatre, profiler);
  const isWanted = query.has('debug') || query.has('profile');
  let panel = isWanted ? newPanel() : undefined;
  if (isWanted) profiler.start();
  profiler.showOverlay(query.has('profile'));
  if (query.has('debug')) Object.assign(window, { asteroids: createHandle(parts, profiler) });
  if (query.has('benchmark')) void runBenchmark(parts, theatre, profiler);
  return () => {
    panel ??= newPanel();
    panel.toggle();
  };
}

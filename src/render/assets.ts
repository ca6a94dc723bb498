/** A folder of `assets/`, as `import.meta.glob` gives it, by each file's name without its extension. */
export function byFileName<T>(files: Record<string, T>): Readonly<Record<string, T>> {
  return Object.fromEntries(
    Object.entries(files).map(([path, contents]) => [path.replace(/^.*\/|\.json$/g, ''), contents]),
  );
}

/** Awaited between the steps of a long build, so that the page can answer keys meanwhile. */
export type Pause = () => Promise<void>;

export const FONT_FAMILY = '"Oxanium Variable"';

import { SkyBaker } from '../../render/sky/sky-baker';

type Method = (...args: never[]) => unknown;

/** Puts something round an object's method, so that the game itself needs no hook for a profiler that is seldom there. */
export function wrapMethod<T extends object>(
  owner: T,
  name: keyof T,
  around: (call: () => unknown, args: unknown[]) => unknown,
): void {
  const method = owner[name] as Method;
  owner[name] = function (this: T, ...args: never[]): unknown {
    return around(() => method.apply(this, args), args);
  } as T[keyof T];
}

const UPLOADS = ['texImage2D', 'texImage3D', 'texStorage2D', 'texStorage3D', 'texSubImage2D', 'texSubImage3D'] as const;

/** Reports the work that is known to make a hitch, as it starts. */
export function watchCauses(context: WebGL2RenderingContext, noted: (cause: string) => void): void {
  const noting =
    (cause: string) =>
    (call: () => unknown): unknown => {
      noted(cause);
      return call();
    };
  wrapMethod(context, 'linkProgram', noting('a shader compiled'));
  for (const name of UPLOADS) wrapMethod(context, name, noting('a texture uploaded'));
  for (const name of ['paint', 'paintTerrain'] as const) wrapMethod(SkyBaker.prototype, name, noting('a sky painted'));
}

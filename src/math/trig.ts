// Math.sin and its kin return different bits in different engines. These use only + − × ÷ and sqrt, which do not.

export const TAU = 2 * Math.PI;
const HALF_PI = Math.PI / 2;

/** Wraps an angle into −π…π. */
export function wrapAngle(angle: number): number {
  return angle - TAU * Math.round(angle / TAU);
}

export function sin(angle: number): number {
  let x = wrapAngle(angle);
  if (x > HALF_PI) x = Math.PI - x;
  else if (x < -HALF_PI) x = -Math.PI - x;
  const s = x * x;
  const tail = 1 - (s / 72) * (1 - (s / 110) * (1 - (s / 156) * (1 - s / 210)));
  return x * (1 - (s / 6) * (1 - (s / 20) * (1 - (s / 42) * tail)));
}

export function cos(angle: number): number {
  return sin(angle + HALF_PI);
}

function atanWithinOne(ratio: number): number {
  // Halving the angle twice leaves an argument below 0.2, where six terms of the series are enough.
  const half = ratio / (1 + Math.sqrt(1 + ratio * ratio));
  const x = half / (1 + Math.sqrt(1 + half * half));
  const s = x * x;
  return 4 * x * (1 - s * (1 / 3 - s * (1 / 5 - s * (1 / 7 - s * (1 / 9 - s / 11)))));
}

/** Treats −0 as 0, because JSON does, and a restored run must not tell them apart. */
export function atan2(y: number, x: number): number {
  if (Math.abs(y) > Math.abs(x)) return (y > 0 ? HALF_PI : -HALF_PI) - atanWithinOne(x / y);
  if (x === 0) return 0;
  const angle = atanWithinOne(y / x);
  if (x > 0) return angle;
  return y < 0 ? angle - Math.PI : angle + Math.PI;
}

export function length(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

#include "common.glsl"
#include "sky/depths.glsl"

// its angle, and how long its stones are
uniform vec2 belt;
// along and across, as shares of the repeat; depth; radius
attribute vec4 home;

varying vec3 vWorld;
varying float vClear;

void main() {
  vec3 dice = fract(home.x * vec3(917.3, 431.9, 77.7));
  vec2 repeat = BELT_REPEAT * depths.z;
  vec2 share = nearestHome(home.xy + vec2(time * (0.0016 + 0.0022 * dice.x), 0.0), depths.xy, repeat, belt.x);
  float lump = 0.72 + 0.5 * fract(dot(position, vec3(3.1, 5.7, 9.3)) + dice.y * 7.0);
  vec3 stone = spin(position * lump * vec3(belt.y, 1.0, 0.85) * inversesqrt(belt.y), unit(dice - 0.5), time * (0.2 + dice.z) + dice.x * 9.0);
  vWorld = vec3(depths.xy + turn(share * repeat, belt.x), -home.z * depths.w) + stone * home.w * depths.z * inView(share);
  vClear = (0.55 + 0.45 * dice.y) * clamp(1.25 - home.z / 110.0, 0.15, 1.0);
  gl_Position = projectionMatrix * viewMatrix * vec4(vWorld, 1.0);
}

#include "common.glsl"
#include "glows/quad.glsl"
#include "sky/depths.glsl"

uniform vec2 belt;
uniform vec3 dustColor;
// the camera's velocity
uniform vec2 rush;
// its place as shares of the repeat; height; radius
attribute vec4 home;
// brightness; 1 for a wisp in the belt, and 0 for a mote near the plane
attribute vec4 kind;

void main() {
  vec3 dice = fract(home.x * vec3(917.3, 431.9, 77.7)) - 0.5;
  if (kind.y > 0.5) {
    vec2 repeat = BELT_REPEAT * depths.z;
    vec2 share = nearestHome(home.xy + vec2(time * 0.002, 0.0), depths.xy, repeat, belt.x);
    vec3 centre = vec3(depths.xy + turn(share * repeat, belt.x), home.z * depths.w);
    vec3 along = vec3(turn(vec2(1.0, dice.y * 0.5), belt.x), 0.0);
    placeCorner(centre, along, home.w * depths.z * vec2(1.9, 0.8), SMOKE_CELL, dustColor * kind.x * inView(share), 0.0);
  } else {
    float repeat = 110.0 * depths.z;
    vec2 share = nearestHome(home.xy + time * (dice.xy * 0.012 + vec2(0.008, 0.002)), focus, vec2(repeat), 0.0);
    vec2 extent = home.w * depths.z + vec2(length(rush) * 0.022, 0.0);
    vec3 centre = vec3(focus + share * repeat, home.z * depths.w);
    float glint = 0.65 + 0.35 * sin(time * (1.0 + dice.z) + dice.x * 40.0);
    placeCorner(centre, vec3(rush, 0.0), extent, GLOW_CELL, (dustColor + 0.3) * kind.x * glint * inView(share), 0.0);
  }
}

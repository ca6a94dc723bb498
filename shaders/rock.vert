#include "common.glsl"
#include "flashes.glsl"
#include "unfold.glsl"

uniform highp sampler2DArray shapes;
uniform vec3 rockColor;
uniform vec3 emberColor;
uniform float rockTumble;
uniform float outlineWidth;
// x, y, radius, layer of the shape texture
attribute vec4 place;
// a seed in 0…1, heat of the break, flash of a hit, level of the shape texture
attribute vec4 state;
// tint, gloss
attribute vec4 surface;
// the light in its cracks; how far that light spreads beyond them
attribute vec4 veins;

varying vec3 vDirection;
varying vec3 vToEye;
varying vec3 vFlashColor;
varying vec3 vFlashDirection;
varying vec3 vVeins;
flat varying vec4 vTumble;
flat varying vec4 vSurface;
flat varying vec4 vLookup;

void main() {
  vec4 dice = fract(state.x * vec4(17.13, 61.7, 211.3, 733.9));
  vec3 axis = normalize(dice.xyz - 0.5 + 1e-3);
  float angle = dice.w * 40.0 + time * rockTumble * (0.35 + 0.6 * dice.w);
  vTumble = vec4(axis * sin(angle * 0.5), cos(angle * 0.5));

  float radius = place.z * (0.6 + 0.6 * textureLod(shapes, vec3(unfold(position), place.w), 0.0).a);
  vec3 outward = spin(position, axis, angle);
#ifdef OUTLINE
  vec3 world = vec3(place.xy, 0.0) + outward * (radius + outlineWidth);
#else
  vec3 world = vec3(place.xy, 0.0) + outward * radius;
#endif

  vDirection = position;
  vToEye = normalize(cameraPosition - world);
  gatherFlashes(world, vFlashColor, vFlashDirection);
  // A fragment is hot on one side: the face along which it broke.
  float broken = state.y * smoothstep(-0.45, 0.7, dot(position, normalize(dice.zwx - 0.5 + 1e-3)) + 0.5 * outward.z);
  vVeins = veins.rgb + mix(emberColor * emberColor, emberColor, state.y) * broken * 7.0;
  vSurface = vec4(rockColor * surface.rgb * (0.85 + 0.3 * dice.y) * (1.0 + vec3(0.2, 0.0, -0.2) * (dice.x - 0.5)), surface.a);
  vLookup = vec4(place.w, state.w, state.z, veins.a + 0.16 * state.y);
  gl_Position = projectionMatrix * viewMatrix * vec4(world, 1.0);
}

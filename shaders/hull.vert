#include "common.glsl"
#include "flashes.glsl"

// colour, gloss
attribute vec4 paint;
// glow, share of the accent colour, glow while charging, turns about z in radians per second
attribute vec4 trim;
// the middle of the vertex's part, and a seed for that part
attribute vec4 part;
// zero along each hard edge of the triangle
attribute vec3 edges;
// x, y, z, scale
attribute vec4 place;
// heading, bank, seconds since it broke apart, flash of a hit
attribute vec4 pose;
// accent colour, charge
attribute vec4 accent;

varying vec3 vNormal;
varying vec3 vToEye;
varying vec3 vFlashColor;
varying vec3 vFlashDirection;
varying vec4 vPaint;
varying vec3 vGlow;
varying vec3 vEdges;
varying vec3 vEdgeColor;
varying vec2 vPanel;

const float WRECK_SECONDS = 2.2;

vec3 posed(vec3 v) {
  v.yz = turn(v.yz, pose.y);
  v.xy = turn(v.xy, pose.x);
  return v;
}

void main() {
  float broken = pose.z;
  vec3 dice = fract(part.w * vec3(13.7, 47.3, 91.1)) - 0.5;
  vec3 axis = normalize(dice + 1e-3);
  float left = 1.0 - smoothstep(0.6, 1.0, broken / WRECK_SECONDS);
  vec3 flung = (normalize(part.xyz + dice * 0.8) * 5.0 + dice * 4.0 + vec3(0.0, 0.0, 5.0)) * (1.0 - exp(-broken * 1.2));
  vec3 local = part.xyz + spin(position - part.xyz, axis, broken * 5.0) * left + flung / max(1.0, place.w * 0.5);
  vec3 facing = spin(normal, axis, broken * 5.0);
  local.xy = turn(local.xy, time * trim.w);
  facing.xy = turn(facing.xy, time * trim.w);
  vec3 world = place.xyz + posed(local) * place.w;

  vec3 color = mix(paint.rgb, accent.rgb, trim.y);
  vNormal = posed(facing);
  vToEye = normalize(cameraPosition - world);
  vPaint = vec4(color, paint.a);
  vGlow = color * trim.x * exp(-broken * 4.0) + (color + 0.3) * trim.z * accent.a + pose.w;
  if (broken > 0.0) vGlow += vec3(2.5, 0.6, 0.1) * exp(-broken * 3.0);
  vEdges = edges;
  vEdgeColor = accent.rgb * (1.0 + 3.0 * accent.a);
  vPanel = vec2(position.x, abs(position.y)) * 3.1 + part.w;
  gatherFlashes(world, vFlashColor, vFlashDirection);
  // Paint is far lighter than rock, and a ship sits right beside its own shots.
  vFlashColor *= 0.2;
  gl_Position = projectionMatrix * viewMatrix * vec4(world, 1.0);
}

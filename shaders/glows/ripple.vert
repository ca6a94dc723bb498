#include "common.glsl"

uniform float ripple;
uniform vec2 shift;
// x, y, time of birth, seconds of life
attribute vec4 birth;
// colour, radius at the end
attribute vec4 tint;

varying vec2 vCell;
varying vec4 vColor;

// A vertex is a direction, and in z how far it is behind the front, 0…1.
void main() {
  float spent = (time - birth.z) / birth.w;
  if (spent < 0.0 || spent >= 1.0) {
    gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
    return;
  }
  float left = 1.0 - spent;
  float behind = position.z;
  float front = tint.w * (1.0 - 0.85 * left * left);
  float depth = min(front, 4.5 + tint.w * 0.22);
  vec2 rest = focus + nearestImage(birth.xy - focus) + position.xy * (front - depth * behind);
  float swell = sin(behind * 3.1416);
  float wave = sin(behind * 7.5) * swell * left * depth * 0.16;
  gl_Position = projectionMatrix * viewMatrix * vec4(rest + position.xy * wave * 0.8, wave * 1.1 - 0.8, 1.0);
  vCell = (rest + shift) / GRID_CELL;
  float crest = swell * (1.0 - behind);
  vColor = vec4(graded(tint.rgb) * crest * left * left * ripple, 0.05 * (1.0 - behind));
}

#include "common.glsl"

// x, y, time of birth, seconds of life
attribute vec4 birth;
// velocity, size
attribute vec4 flight;
// colour, a seed in 0…1
attribute vec4 tint;

uniform vec3 emberColor;

varying vec3 vWorld;
flat varying vec3 vAlbedo;
flat varying vec3 vGlow;

void main() {
  float age = time - birth.z;
  float spent = age / birth.w;
  if (spent < 0.0 || spent >= 1.0) {
    gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
    return;
  }
  vec3 dice = fract(tint.w * vec3(19.3, 57.1, 131.7));
  vec3 centre = vec3(birth.xy, 0.0) + flight.xyz * (1.0 - exp(-0.9 * age)) / 0.9;
  centre.xy = focus + nearestImage(centre.xy - focus);
  vec3 chip = position * (0.5 + dice) * flight.w * (1.0 - spent * spent * spent);
  vWorld = centre + spin(chip, normalize(dice - 0.5 + 1e-3), age * (4.0 + 6.0 * dice.x));
  vAlbedo = tint.rgb;
  vGlow = emberColor * 3.0 * dice.y * dice.y * exp(-age * 3.5);
  gl_Position = projectionMatrix * viewMatrix * vec4(vWorld, 1.0);
}

// x, y, time of birth, seconds of life
attribute vec4 birth;
// velocity, size
attribute vec4 flight;
// colour, a seed in 0…1
attribute vec4 tint;

uniform vec3 emberColor;

varying vec3 vAlbedo;
varying vec3 vGlow;

void placeVertex(out vec3 world, out vec3 facing) {
  float age = time - birth.z;
  float spent = age / birth.w;
  float left = spent < 0.0 || spent >= 1.0 ? 0.0 : 1.0 - spent * spent * spent;
  age = clamp(age, 0.0, birth.w);
  vec3 dice = fract(tint.w * vec3(19.3, 57.1, 131.7));
  vec3 centre = vec3(birth.xy, 0.0) + flight.xyz * (1.0 - exp(-0.7 * age)) / 0.7;
  centre.xy = focus + nearestImage(centre.xy - focus);
  facing = spin(position, unit(dice - 0.5), age * (4.0 + 6.0 * dice.x));
  world = centre + facing * dot(abs(position), 0.45 + dice) * flight.w * left;
  vAlbedo = tint.rgb;
  // Only what is warm in colour burns: ice does not.
  vGlow = mix(tint.rgb * 0.4, emberColor * 3.0 * dice.y * dice.y * exp(-age * 2.5), step(tint.b, tint.r * 1.6));
}

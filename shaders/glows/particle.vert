#include "common.glsl"
#include "glows/quad.glsl"

uniform float particleSize;
// x, y, time of birth, seconds of life
attribute vec4 birth;
// velocity, drag
attribute vec4 flight;
// colour, cell of the atlas
attribute vec4 tint;
// size at birth, size at death, seconds of motion blur, cover
attribute vec4 growth;

void main() {
  float age = time - birth.z;
  float spent = age / birth.w;
  if (spent < 0.0 || spent >= 1.0) {
    gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
    return;
  }
  float slowed = exp(-flight.w * age);
  vec3 centre = vec3(birth.xy, 0.0) + flight.xyz * (1.0 - slowed) / flight.w;
  centre.xy = focus + nearestImage(centre.xy - focus);
  float left = 1.0 - spent;
  float size = mix(growth.y, growth.x, left * left * left) * particleSize;
  vec2 extent = vec2(size + length(flight.xyz) * slowed * growth.z, size);

  if (tint.w == FIRE_CELL) {
    // Fire cools as its weaker colours die first, turns to soot, and burns away from its thin edges inwards.
    vec3 hue = tint.rgb / max(peak(tint.rgb), 1e-4);
    vec3 cooled = tint.rgb * mix(vec3(1.0), hue, spent * 0.9) * left * left * left;
    // Towards the camera, so that it wraps what it comes out of.
    centre += unit(cameraPosition - centre) * size * 0.45;
    placeCorner(centre, flight.xyz, extent, tint.w, cooled, growth.w * min(1.0, left * 2.0));
    vCore = vec2(vCore.x * left * left * 0.4, spent * 0.55);
  } else if (tint.w == SMOKE_CELL) {
    float thick = min(1.0, spent * 8.0) * left;
    placeCorner(centre, flight.xyz, extent, tint.w, tint.rgb * thick, growth.w * thick);
    vCore.y = spent * 0.3;
  } else {
    placeCorner(centre, flight.xyz, extent, tint.w, tint.rgb * left * left * (growth.z > 0.0 ? 1.0 : left), growth.w * left * left);
  }
}

#include "common.glsl"
#include "quad.glsl"

uniform float particleSize;
// x, y, time of birth, seconds of life
attribute vec4 birth;
// velocity, drag
attribute vec4 flight;
// colour, cell of the atlas
attribute vec4 tint;
// size at birth, size at death, seconds of motion blur (for a glyph: its place in the line), cover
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
  float size = mix(growth.y, growth.x, left * left * left);

  if (tint.w >= FIRST_GLYPH) {
    vec3 right = vec3(viewMatrix[0][0], viewMatrix[1][0], viewMatrix[2][0]);
    // Text keeps its size on screen when a chasing camera is close.
    size *= min(1.0, distance(cameraPosition, centre) / 70.0);
    float fade = min(1.0, left * 3.0);
    placeCorner(centre + right * growth.z * size, right, vec2(size), tint.w, tint.rgb * fade * fade, growth.w * fade);
    gl_Position.z = -0.99 * gl_Position.w;
  } else {
    size *= particleSize;
    vec2 extent = vec2(size + length(flight.xyz) * slowed * growth.z, size);
    placeCorner(centre, flight.xyz, extent, tint.w, tint.rgb * left * left * (growth.z > 0.0 ? 1.0 : left), growth.w * left * left);
  }
}

#include "common.glsl"

uniform vec2 screen;
uniform vec3 sway;
uniform vec3 planet;
uniform vec2 travel;
uniform float pixel;
uniform float starBrightness;
uniform float parallax;

varying vec3 vColor;

// A star's position is its place in a square that repeats, and its nearness in 0…1.
void main() {
  float near = position.z;
  float side = length(screen) * 2.0;
  vec2 point = (fract(position.xy - travel * parallax * (0.02 + near * near) * 0.0012) - 0.5) * side;
  gl_Position = vec4(turn(point, -sway.z) / screen, 1.0, 1.0);
  gl_PointSize = max(2.5, pixel * (2.4 + 5.0 * near * near * near));

  float dice = fract(position.x * 917.3);
  float twinkle = 0.82 + 0.18 * sin(time * (1.0 + 2.0 * dice) + dice * 50.0);
  float unhidden = smoothstep(1.0, 1.04, distance(point + sway.xy, planet.xy) / max(planet.z, 1e-4));
  vColor = graded(mix(vec3(0.55, 0.7, 1.0), vec3(1.0, 0.8, 0.6), dice * dice)) * (0.14 + 0.6 * near) * twinkle * unhidden * starBrightness;
  if (direct > 0.5) vColor = sqrt(vColor);
}

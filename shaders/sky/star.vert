#include "common.glsl"
#include "sky/far.glsl"

// the planet, the moon, and the solid middle of the sky's great sight: x, y, radius
uniform vec4 planets[3];
uniform vec2 travel;
uniform float pixel;
uniform float starBrightness;
uniform float parallax;

varying vec3 vColor;

// A star's position is its place in a box that repeats, and its nearness in 0…1.
void main() {
  float near = position.z;
  vec2 box = sway.z > 0.5 ? vec2(cover.x / max(1.0, floor(cover.x / screen.x)), cover.y) : cover;
  vec2 slid = sway.z > 0.5 ? 0.5 * sway.xy / box : travel * parallax * (0.02 + near * near) * 0.0016 / box;
  vec2 point = (fract(position.xy - slid) * 2.0 - 1.0) * box;
  // Planets that are painted into the sky have no depth to hide a star with.
  bool isHidden = false;
  for (int nth = 0; nth < 3; nth++) isHidden = isHidden || distance(point, planets[nth].xy) < planets[nth].z;
  gl_Position = vec4(isHidden ? vec2(2.0) : point / screen, 1.0, 1.0);
  gl_PointSize = max(2.2, pixel * (2.2 + 4.5 * near * near * near));

  float dice = fract(position.x * 917.3);
  float twinkle = 0.82 + 0.18 * sin(time * (1.0 + 2.0 * dice) + dice * 50.0);
  vColor = graded(mix(vec3(0.55, 0.7, 1.0), vec3(1.0, 0.8, 0.6), dice * dice)) * (0.12 + 0.7 * near) * twinkle * starBrightness;
  if (direct > 0.5) vColor = sqrt(vColor);
}

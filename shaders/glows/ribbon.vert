#include "common.glsl"

uniform float glow;
// the way that the ribbon runs, its half width, which side this is
attribute vec4 course;
attribute vec4 tint;

varying vec4 vColor;

void main() {
  vec3 across = unit(cross(vec3(course.xy, 0.0), cameraPosition - position));
  vec4 seen = viewMatrix * vec4(position + across * course.z * course.w, 1.0);
  gl_Position = projectionMatrix * seen;
  vec3 color = graded(tint.rgb) * glow * smoothstep(4.0, 12.0, -seen.z);
  vColor = vec4(direct > 0.5 ? sqrt(color / (0.45 + 0.6 * peak(color))) : color, course.w);
}

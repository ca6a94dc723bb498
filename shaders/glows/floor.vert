#include "common.glsl"

uniform vec2 shift;
// x, y, radius, brightness
uniform vec4 pool;
uniform vec3 rimColor;

varying vec2 vCell;
varying vec4 vColor;

void main() {
  vec2 rest = pool.xy + position.xy * pool.z;
  float near = max(0.0, 1.0 - length(position.xy));
  gl_Position = projectionMatrix * viewMatrix * vec4(rest, -0.8, 1.0);
  vCell = (rest + shift) / GRID_CELL;
  vColor = vec4(graded(rimColor) * pool.w * near * near, 0.0);
}

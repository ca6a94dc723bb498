#include "sky/far.glsl"

varying vec2 vUv;

void main() {
  vUv = 0.5 + 0.5 * (position.xy * screen + sway.xy) / cover;
  gl_Position = vec4(position.xy, 1.0, 1.0);
}

#include "common.glsl"

uniform vec2 cover;
uniform vec2 screen;
// shift, turn
uniform vec3 sway;

varying vec2 vUv;

void main() {
  vUv = 0.5 + 0.5 * (turn(position.xy * screen, sway.z) + sway.xy) / cover;
  gl_Position = vec4(position.xy, 1.0, 1.0);
}

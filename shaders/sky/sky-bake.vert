#include "sky/far.glsl"

varying vec2 vPoint;

void main() {
  vPoint = position.xy * cover;
  gl_Position = vec4(position.xy, 0.0, 1.0);
}

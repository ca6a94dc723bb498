#include "common.glsl"

uniform vec3 keyDirection;
uniform vec3 beltColor;
uniform vec3 haze;

varying vec3 vWorld;
varying float vClear;

// Lit by the same sun as the rocks that can be hit, but dimly, and through the haze.
void main() {
  vec3 normal = unit(cross(unit(dFdx(vWorld)), unit(dFdy(vWorld))));
  gl_FragColor = finish(haze * 0.9 + beltColor * vClear * (0.04 + 0.42 * max(0.0, dot(normal, keyDirection))));
}

#include "sky/planet.glsl"

uniform float planetSpin;

// Drawn without perspective, so that it is round anywhere on the screen, and just in front of the sky.
void main() {
  vec3 point = position;
#if defined(GLOBE)
  point.xz = turn(point.xz, nature.x * 20.0 - time * planetSpin * 0.011);
  point = leaning(point);
#elif defined(RING)
  point = leaning(vec3(point.x, 0.0, -point.y));
#else
  point.z = 1.05;
#endif
  vPoint = point;
  vUv = vec2(uv.x, uv.y + nature.x);
#ifdef RING
  vUv = position.xy;
#endif
  gl_Position = vec4((planet.xy + point.xy * planet.z) / screen, 0.9995 + planet.w * 3e-4 - point.z * 1e-4, 1.0);
}

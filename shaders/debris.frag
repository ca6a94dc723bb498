#include "common.glsl"
#include "lighting.glsl"

varying vec3 vWorld;
flat varying vec3 vAlbedo;
flat varying vec3 vGlow;

void main() {
  vec3 normal = normalize(cross(dFdx(vWorld), dFdy(vWorld)) + 1e-9);
  gl_FragColor = finish(shade(vAlbedo, 0.2, normal, normalize(cameraPosition - vWorld), vec3(0.0), normal) + vGlow);
}


uniform vec3 keyColor;
uniform float keyIntensity;

uniform vec3 ambientColor;
uniform float ambientIntensity;

varying vec3 vFacing;
varying vec3 vToEye;
varying vec3 vHalfway;
varying vec3 vNearbyLight;

// A likeness of the standard material under the same sun, rim light and sky, with no shadow and no reflection.
void main() {
  Surface surface = surfaceAt(vFacing);
  vec3 normal = surface.normal;
  float gloss = (1.0 - surface.roughness) * (1.0 - surface.roughness);
  float sun = max(0.0, dot(normal, keyDirection)) * (1.0 - 0.45 * surface.metalness);
  float shine =  max(0.0, dot(normal, vHalfway));
  shine *= shine; shine *= shine; shine *= shine; shine *= shine;
  vec3 light = keyColor * keyIntensity * sun + ambientColor * ambientIntensity * (2.6 + 1.4 * normal.z) + vNearbyLight;
  vec3 color = surface.albedo * light
    + rimLight(surface, vToEye)
    + keyColor * keyIntensity * shine * gloss * (0.12 + surface.metalness * surface.albedo * 1.6);
  gl_FragColor = finish(color * surfaceLight + surface.glow);
}

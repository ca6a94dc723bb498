uniform vec3 keyDirection;
uniform vec3 keyColor;
uniform float keyIntensity;
uniform vec3 rimColor;
uniform float rimIntensity;
uniform vec3 ambientColor;
uniform float ambientIntensity;
uniform float surfaceLight;

// A hard warm sun, a cool rim from the far side, a little sky, and whatever is burning nearby.
vec3 shade(vec3 albedo, float gloss, vec3 normal, vec3 toEye, vec3 flashColor, vec3 flashDirection) {
  float sun = max(0.0, dot(normal, keyDirection));
  float grazing = 1.0 - max(0.0, dot(normal, toEye));
  float rim = grazing * grazing * max(0.0, 0.3 - dot(normal.xy, keyDirection.xy));
  float shine = max(0.0, dot(normal, normalize(keyDirection + toEye)));
  shine *= shine; shine *= shine; shine *= shine; shine *= shine;
  vec3 light = keyColor * keyIntensity * sun * (0.55 + 0.45 * sun)
    + ambientColor * ambientIntensity * (0.6 + 0.4 * normal.z)
    + flashColor * max(0.0, 0.15 + 0.85 * dot(normal, flashDirection));
  vec3 color = albedo * light
    + rimColor * rimIntensity * rim * (0.12 + 0.7 * albedo + 0.3 * gloss)
    + keyColor * keyIntensity * shine * gloss * (0.1 + 0.5 * albedo);
  return color * surfaceLight;
}

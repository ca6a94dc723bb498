// A solid thing is two chunks. Its .vert has placeVertex, and its .frag has surfaceAt, both in world space. The
// standard material, the cheap one and the shadow pass are each built round the same two.

struct Surface {
  vec3 albedo;
  vec3 normal;
  float roughness;
  float metalness;
  vec3 glow;
};

uniform float surfaceLight;
varying vec3 vWorld;
// Multiplies the value that a vertex has in the depth buffer. That changes what hides it, and not its place or its light.
// Whatever is twice as far as the near plane has over a half there, so a share of a half is in front of all that.
float depthShare = 1.0;

vec4 withDepthShare(vec4 clip) {
  return vec4(clip.xy, mix(-clip.w, clip.z, depthShare), clip.w);
}

uniform vec3 keyDirection;
uniform vec3 rimColor;
uniform float rimIntensity;

// A cold edge on the side away from the sun, which keeps a shadowed outline clear of a dark sky. As a light of Three's
// it would cost as much as the sun.
vec3 rimLight(Surface surface, vec3 toEye) {
  float grazing = 1.0 - max(0.0, dot(surface.normal, toEye));
  float away = max(0.0, 0.25 - dot(surface.normal.xy, keyDirection.xy));
  return rimColor * rimIntensity * grazing * grazing * away * (surface.albedo * 1.3 + 0.03 * (1.0 - surface.metalness));
}

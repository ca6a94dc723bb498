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

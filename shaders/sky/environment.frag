#include "common.glsl"

uniform vec3 keyDirection;
uniform vec3 keyColor;
uniform vec3 ambientColor;
uniform float ambientIntensity;
uniform vec3 skyTint;
uniform float nebula;
uniform float planetLight;
// thin gas, bright gas, the planet's air
uniform vec3 palette[3];
uniform vec3 toPlanet;
// from a point of the picture to a direction, for the face of the cube that is being painted
uniform mat3 face;
uniform float roughness;
// a uniform, so that no driver unrolls the loop
uniform int samples;

varying vec2 vUv;

// Brighter than the sky that is seen: in a true one, metal would have nothing to reflect and would look black.
const float GAS = 0.75;
const float PLANET = 0.9;
const float SUN_GLOW = 1.3;

// Smooth and patchy, within ±1.
float patches(vec3 at) {
  return dot(sin(at * 1.7 + 1.6 * sin(at.yzx * 1.3 + 1.0)), vec3(0.3));
}

vec3 lightFrom(vec3 way) {
  float sun = smoothstep(0.72, 1.0, dot(way, keyDirection));
  vec3 gas = palette[0] * smoothstep(-0.5, 0.7, patches(way * 2.0)) + palette[1] * smoothstep(0.1, 0.8, patches(way * 3.0 + 9.0));
  vec3 air = palette[2] * smoothstep(0.7, 0.8, dot(way, toPlanet));
  return ambientColor * ambientIntensity * (0.75 + 0.6 * way.z)
    + skyTint * (gas * GAS * nebula + air * PLANET * planetLight)
    + keyColor * SUN_GLOW * sun * sun;
}

// What a surface of this roughness reflects when it is seen head on: a spiral of samples over the GGX lobe.
void main() {
  vec3 normal = unit(face * vec3(vUv * 2.0 - 1.0, 1.0));
  vec3 across = unit(cross(abs(normal.z) < 0.999 ? vec3(0.0, 0.0, 1.0) : vec3(1.0, 0.0, 0.0), normal));
  float spread = roughness * roughness * roughness * roughness;
  vec4 sum = vec4(0.0);
  for (int nth = 0; nth < samples; nth++) {
    float share = (float(nth) + 0.5) / float(samples);
    float facing = (1.0 - share - spread * share) / (1.0 - share + spread * share);
    vec3 aside = spin(across, normal, float(nth) * 2.39996);
    sum += vec4(lightFrom(normal * facing + aside * sqrt(max(0.0, 1.0 - facing * facing))), 1.0) * max(0.0, facing);
  }
  gl_FragColor = vec4(sum.rgb / max(sum.a, 1e-4), 1.0);
}

#include "common.glsl"
#include "lighting.glsl"
#include "unfold.glsl"

uniform highp sampler2DArray shapes;
uniform float rockRelief;

varying vec3 vDirection;
varying vec3 vToEye;
varying vec3 vFlashColor;
varying vec3 vFlashDirection;
varying vec3 vVeins;
flat varying vec4 vTumble;
flat varying vec4 vSurface;
flat varying vec4 vLookup;

void main() {
  // The level is given, because the unfolded sphere has seams across which derivatives are nonsense.
  vec3 texel = textureLod(shapes, vec3(unfold(vDirection), vLookup.x), vLookup.y).rgb * 2.0 - 1.0;
  float lightness = length(texel);
  vec3 normal = normalize(mix(vDirection, texel / lightness, rockRelief));
  normal += 2.0 * cross(vTumble.xyz, cross(vTumble.xyz, normal) + vTumble.w * normal);

  vec3 color = shade(vSurface.rgb * lightness * lightness, vSurface.a, normal, vToEye, vFlashColor, vFlashDirection);
  float crack = clamp((0.68 + vLookup.w - lightness) * 4.0, 0.0, 1.0);
  gl_FragColor = finish(color + vVeins * crack * crack * (0.1 + 0.9 * surfaceLight) + vLookup.z);
}

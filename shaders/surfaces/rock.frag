#include "surfaces/rock.glsl"

uniform highp sampler3D grain;
uniform float rockRelief;
uniform float rockGrain;

Surface surfaceAt(vec3 facing) {
  // The level is given, because the unfolded sphere has seams across which derivatives are nonsense.
  vec3 texel = textureLod(shapes, vec3(unfold(vLocal.xyz), floor(vLookup.x + 0.5)), vLookup.y).rgb * 2.0 - 1.0;
  float lightness = mix(max(0.05, length(texel)), 0.8, vLocal.w);
  vec3 bent = mix(facing, rotated(unit(texel), vTumble), rockRelief * (1.0 - vLocal.w));
  vec3 albedo = vTint.rgb * lightness * lightness * (1.0 - 0.7 * vHeat.w);
  float mottle = 0.5;
  float thin = 0.45;
#ifdef STANDARD
  vec3 at = vLocal.xyz + vLookup.x * 0.37;
  vec4 coarse = texture(grain, at * 0.42) - 0.5;
  vec4 fine = texture(grain, at * 1.45) - 0.5;
  float rough = max(vTint.a * vTint.a, vLocal.w) * rockGrain;
  bent += rotated(coarse.xyz * 0.55 + fine.xyz * 0.6, vTumble) * rough;
  mottle = clamp(0.5 + coarse.w * 1.1 + fine.w * 0.6, 0.0, 1.0);
  albedo *= 1.0 + (mottle - 0.5) * vec3(0.8, 0.7, 0.55) * min(1.0, rough + 0.4);
bent = unit(bent);
  thin = 1.0 - abs(dot(bent, unit(cameraPosition - vWorld)));
#endif

  float crack = clamp((0.68 + vVeins.w - lightness) * 4.0, 0.0, 1.0) * (1.0 - vLocal.w);
  vec3 glow = (vVeins.rgb + vHeat.rgb) * crack * crack * (0.4 + 1.2 * mottle) + vHeat.rgb * vLocal.w * mottle * mottle * mottle * 5.0;
  // Ice is lit from within, most where it is thin.
  glow += vTint.rgb * vTint.rgb * vLookup.w * (0.1 + thin * thin * 1.3 + 0.5 * max(0.0, -bent.z + mottle - 0.3));
  return Surface(albedo, bent, vTint.a, vLookup.z, glow * (0.1 + 0.9 * surfaceLight));
}

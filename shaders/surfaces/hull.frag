#include "surfaces/hull.glsl"

uniform sampler2D panels;
uniform float panelLines;
uniform float hullEdges;
uniform float outlineGlow;

Surface surfaceAt(vec3 facing) {
  // shade, wear, and the order in which damage spreads
  vec3 panel = texture(panels, vSkin.xy).rgb;
  float burnt = vSkin.w * 0.62 - panel.b;
  float soot = smoothstep(-0.14, 0.02, burnt) * min(1.0, vSkin.w * 8.0);
  vec3 albedo = vPaint.rgb * mix(1.0, panel.r, panelLines) * (1.0 - 0.88 * soot);
  vec3 embers = vec3(3.0, 0.5, 0.05) * smoothstep(0.02, 0.3, burnt) * (1.02 - panel.r) * 2.0 * (0.75 + 0.25 * sin(time * 9.0 + panel.b * 40.0));
  // A lamp is brightest where it faces the eye, which gives a glowing ball its roundness.
  float face = abs(dot(facing, unit(cameraPosition - vWorld)));
  vec3 glow = (vGlow * (0.3 + 0.7 * face * face * face) * (1.0 - 0.7 * soot) + embers) * (0.15 + 0.85 * surfaceLight);

  vec3 toEdge = vEdges / max(fwidth(vEdges), 1e-5);
  float edge = (1.0 - smoothstep(0.3, 1.1, min(toEdge.x, min(toEdge.y, toEdge.z)))) * hullEdges;
  float roughness = min(1.0, vPaint.a + 0.3 * panel.g + soot);
  // Black metal gives back no light, so an outline is only its glow.
  if (vOutline.a > 0.5) return Surface(vec3(0.0), facing, 1.0, 1.0, vOutline.rgb);
  return Surface(albedo * (1.0 - edge), facing, roughness, vSkin.z, mix(glow, vEdgeColor * outlineGlow, edge));
}

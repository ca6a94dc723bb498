#include "common.glsl"
#include "lighting.glsl"

uniform float hullGloss;
uniform float hullEdges;
uniform float outlineGlow;

varying vec3 vNormal;
varying vec3 vToEye;
varying vec3 vFlashColor;
varying vec3 vFlashDirection;
varying vec4 vPaint;
varying vec3 vGlow;
varying vec3 vEdges;
varying vec3 vEdgeColor;
varying vec2 vPanel;

void main() {
  vec2 panel = vec2(vPanel.x + 0.5 * floor(vPanel.y), vPanel.y);
  vec2 seam = abs(fract(panel) - 0.5);
  float blur = length(fwidth(vPanel));
  // Seams fade out where a panel is only a few pixels wide, and would sparkle.
  float groove = smoothstep(0.47 - blur, 0.5, max(seam.x, seam.y)) * (1.0 - smoothstep(0.1, 0.4, blur));
  float plate = fract(dot(floor(panel), vec2(0.37, 0.61)));
  vec3 albedo = vPaint.rgb * (0.66 + 0.14 * plate) * (1.0 - 0.5 * groove);

  vec3 normal = normalize(vNormal);
  vec3 color = shade(albedo, vPaint.a * hullGloss, normal, vToEye, vFlashColor, vFlashDirection);
  // Craft carry their own running light, so that the side away from the sun still reads.
  color += albedo * 0.3 * surfaceLight + vGlow * (0.15 + 0.85 * surfaceLight);

  vec3 toEdge = vEdges / max(fwidth(vEdges), 1e-5);
  float edge = 1.0 - smoothstep(0.6, 1.5, min(toEdge.x, min(toEdge.y, toEdge.z)));
  gl_FragColor = finish(mix(color, vEdgeColor * outlineGlow, edge * hullEdges));
}

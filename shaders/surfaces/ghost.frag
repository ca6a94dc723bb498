#include "surfaces/hull.glsl"
varying vec3 vFacing;
varying vec3 vToEye;

// A hull of light: clear where it faces the eye, and bright along its rim and its hard edges.
void main() {
  float grazing = 1.0 - abs(dot(unit(vFacing), unit(vToEye)));
  vec3 toEdge = vEdges / max(fwidth(vEdges), 1e-5);
  float edge = 1.0 - smoothstep(0.2, 1.0, min(toEdge.x, min(toEdge.y, toEdge.z)));
  float bands = 0.85 + 0.15 * sin(vWorld.y * 9.0 - time * 5.0);
  float cover = (0.3 + 0.35 * grazing * grazing + 0.3 * edge) * bands;
  gl_FragColor = vec4(finish(vEdgeColor * 1.7).rgb, 1.0) * cover;
}

#include "sky/planet.glsl"

uniform float atmosphere;

void main() {
  float away = length(vPoint.xy);
  float above = away - 0.997;
  float air = above < 0.0 ? exp(above * 150.0) * 0.62 : exp(-above * 55.0) * 0.5 + exp(-above * 16.0) * 0.12;
  air *= (1.0 - smoothstep(0.07, 0.15, above)) * (0.04 + smoothstep(-0.45, 0.7, dot(vPoint.xy / away, sunward().xy)));
  gl_FragColor = vec4(finish(givingWay(colors[2] * skyTint * air * atmosphere * planetLight)).rgb, 0.0);
}

#include "sky/planet.glsl"

uniform sampler2D terrain;

void main() {
  float orbit = length(vUv);
  float thick = smoothstep(1.3, 1.36, orbit) * (1.0 - smoothstep(2.0, 2.15, orbit)) * smoothstep(0.015, 0.04, abs(orbit - 1.78));
  thick *= clamp(texture2D(terrain, vec2(0.3, orbit * 1.3)).b * 1.7 - 0.15, 0.0, 1.0) * 0.85 * min(1.0, planetLight);
  vec3 sun = sunward();
  float along = dot(vPoint, sun);
  float sunlit = along > 0.0 ? 1.0 : smoothstep(0.92, 1.04, length(vPoint - sun * along));
  vec3 color = mix(colors[1], vec3(0.6), 0.3) * skyTint * planetLight * (0.012 + 0.17 * sunlit);
  gl_FragColor = vec4(finish(color).rgb * thick, thick);
}

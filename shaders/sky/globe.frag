#include "sky/planet.glsl"

uniform sampler2D terrain;
uniform vec3 keyColor;
uniform vec3 haze;
uniform float atmosphere;
uniform float planetSpin;

void main() {
  vec3 normal = normalize(vPoint);
  vec3 sun = sunward();
  vec4 ground = texture2D(terrain, vUv);
  float land = smoothstep(0.52, 0.535, ground.r);
  float height = mix(land * (0.35 + (ground.r - 0.52) * 4.5) + 0.22 * smoothstep(0.42, 0.53, ground.r), ground.b, nature.y);
  
  vec2 drifted = vUv + vec2(time * planetSpin * 0.0007, 0.0);
  vec4 beside = texture2D(terrain, vUv + vec2(-0.0012, 0.0012));
  float overcast = texture2D(terrain, drifted).g * nature.w;
  float relief = 1.0 + (ground.r - beside.r) * 16.0 * land * (1.0 - nature.y);
  relief *= 1.0 - 0.55 * nature.w * texture2D(terrain, drifted + vec2(-0.003, 0.002)).g;

  vec3 albedo = mix(mix(colors[0], colors[1], clamp(height, 0.0, 1.0)) * max(relief, 0.0), vec3(0.72, 0.78, 0.86), overcast);

  float facing = dot(normal, sun);
  float day = smoothstep(-0.08, 0.8, facing);
  float limb = (1.0 - normal.z) * (1.0 - normal.z);
  vec3 color = albedo * (mix(keyColor * keyColor, vec3(1.0), day * 0.8) * day * 0.34 + haze * 0.9);
  color += colors[2] * atmosphere * (limb * limb * 0.75 + limb * 0.2 + 0.022) * smoothstep(-0.4, 0.6, facing);
  color += colors[3] * ground.a * mix(land, 1.0, step(nature.w, 0.3)) * (1.0 - overcast) * (1.0 - smoothstep(-0.2, 0.3, facing) * 0.9) * normal.z;
  gl_FragColor = finish(givingWay(color * planetLight * skyTint * 0.85) + haze * 0.25);
}

#include "common.glsl"

uniform sampler2D clouds;
uniform vec3 keyDirection;
uniform vec3 keyColor;
uniform vec3 skyTint;
uniform float nebula;
uniform float planetLight;
uniform float atmosphere;
uniform float starBrightness;
uniform float vignette;
uniform vec2 cover;
uniform vec2 screen;
// deep space, thin gas, bright gas, lowland, highland, air
uniform vec3 palette[6];
// x, y, radius
uniform vec3 planet;
// seed, how banded the planet is, how bright its ring is, tilt of the nebula
uniform vec4 character;

varying vec2 vPoint;

float speck(vec2 point) {
  vec3 p = fract(point.xyx * vec3(0.1031, 0.1137, 0.0973));
  p += dot(p, p.yzx + 19.19);
  return fract((p.x + p.y) * p.z);
}

vec4 cloud(vec2 point) {
  return texture2D(clouds, point) + 0.2 * texture2D(clouds, turn(point, 1.0) * 5.1).gbar;
}

vec3 gas(vec2 point) {
  vec2 q = turn(point, character.w);
  vec2 at = q * vec2(0.1, 0.135) + character.x;
  vec4 swirl = cloud(at * 0.8);
  vec4 body = cloud(at + swirl.xy * 0.05);
  vec4 wisp = cloud(at * 2.3 + body.zw * 0.045 + 0.37);
  float across = q.y - 0.12 + swirl.z * 0.7;
  float band = exp(-across * across * 1.9);
  float thin = smoothstep(-0.75, 0.6, body.x * 0.8 + wisp.x * 0.4) * (0.34 + 0.8 * band);
  float bright = smoothstep(-0.15, 0.85, body.y * 0.7 + wisp.y * 0.55 + band * 0.36) * band;
  float threads = pow(max(0.0, 1.0 - abs(wisp.z + body.y * 0.4) * 2.0), 3.0);
  float dust = smoothstep(0.04, 0.34, body.w * 0.6 + wisp.w * 0.7) * band;
  vec3 color = palette[1] * thin * thin * (0.8 + 0.5 * threads) + palette[2] * bright * bright * (0.9 + 0.9 * threads);
  color = palette[0] + color * (1.0 - 0.85 * dust) * 0.36;

  vec2 fromSun = point - normalize(keyDirection.xy + 1e-4) * screen * 1.55;
  vec3 dawn = keyColor * keyColor * keyColor;
  float rays = 0.8 + 0.5 * cloud(normalize(fromSun) * 0.4).x;
  color += dawn * mix(dawn, vec3(1.0), 0.25) * 1.0 * rays * exp(-length(fromSun) * 3.3) + palette[2] * dawn * 0.3 * thin * exp(-length(fromSun) * 1.3);

  vec2 cell = floor(point * 110.0);
  float star = smoothstep(0.34, 0.0, length(fract(point * 110.0) - 0.3 - 0.4 * vec2(speck(cell + 7.0), speck(cell + 31.0))));
  float lit = pow(speck(cell), 36.0) * (0.25 + band) * (1.0 - dust);
  return (color + vec3(0.3, 0.33, 0.4) * star * lit * starBrightness) * nebula;
}

vec3 ground(vec3 normal, vec3 sun) {
  vec3 n = vec3(turn(normal.xy, 0.42), normal.z);
  vec2 map = n.xy / (1.0 + n.z) * 0.62 + character.x;
  vec4 land = cloud(map);
  vec4 weather = cloud(map * vec2(0.9, 2.0) + land.zw * 0.04 + 0.5);
  float latitude = n.y + 0.22 * n.z + weather.x * 0.055 + land.y * 0.02;
  float stripes = 0.5 + 1.1 * cloud(vec2(latitude * 0.42, character.x)).x;
  float relief = land.x + 0.3 * cloud(map * 3.7).z;
  float slope = relief - cloud(map + sun.xy * 0.003).x - 0.3 * cloud((map + sun.xy * 0.003) * 3.7).z;
  float height = mix(smoothstep(0.04, 0.075, relief) * (0.75 + land.y * 0.6 + slope * 6.0) + 0.1 * smoothstep(-0.2, 0.05, relief), stripes, character.y);
  vec3 color = mix(palette[3], palette[4], clamp(height, 0.0, 1.0));
  float overcast = smoothstep(0.05, 0.6, weather.y + 0.35 * cloud(map * vec2(3.0, 5.0) + weather.zw * 0.12).w);
  color = mix(color, vec3(0.7, 0.76, 0.85), overcast * (1.0 - character.y) * 0.9);

  float facing = dot(normal, sun);
  float day = smoothstep(-0.06, 0.75, facing);
  float limb = pow(1.0 - normal.z, 2.2);
  color = color * (mix(keyColor, vec3(1.0), 0.6 * day) * day * 0.24 + palette[1] * 0.12);
  return color + palette[5] * atmosphere * (limb * 0.55 + 0.025) * smoothstep(-0.35, 0.6, facing);
}

void main() {
  vec3 color = gas(vPoint);

  vec2 p = (vPoint - planet.xy) / max(planet.z, 1e-4);
  float away = length(p);
  vec3 sun = normalize(vec3(keyDirection.xy, keyDirection.z - 0.42));
  float disc = 1.0 - smoothstep(1.0 - 1.5 * fwidth(away), 1.0, away);
  float air = exp(-max(0.0, away - 1.0) * 48.0) * 0.5 + exp(-max(0.0, away - 1.0) * 9.0) * 0.06;
  color += palette[5] * atmosphere * planetLight * air * smoothstep(-0.35, 0.6, dot(p / max(away, 1e-4), sun.xy));
  color = mix(color, palette[0] * nebula * 0.6 + planetLight * ground(vec3(p, sqrt(max(0.0, 1.0 - away * away))), sun), disc);

  vec2 tilted = turn(p, 0.42);
  float orbit = length(tilted * vec2(1.0, 4.4));
  float ring = smoothstep(1.3, 1.36, orbit) * smoothstep(2.15, 1.95, orbit) * character.z;
  ring *= clamp(0.6 + 1.5 * cloud(vec2(orbit * 0.8, 0.3)).y, 0.0, 1.0) * (tilted.y > 0.0 ? 1.0 - disc : 1.0);
  vec2 sunward = normalize(sun.xy + 1e-4);
  float sunlit = max(smoothstep(0.85, 1.05, abs(dot(p, vec2(-sunward.y, sunward.x)))), smoothstep(-0.5, 0.4, dot(p, sunward)));
  color = mix(color, mix(palette[4], vec3(0.6), 0.45) * planetLight * (0.025 + 0.15 * sunlit), ring * 0.85 * min(1.0, planetLight));

  // The post chain darkens the corners of everything; without it, the sky's are darkened here for nothing.
  color *= 1.0 - direct * vignette * smoothstep(0.4, 1.6, length(vPoint / screen));
  color = graded(color * skyTint);
  // Eight bits hold a dark sky only after gamma, and with a little dither.
  gl_FragColor = vec4((direct > 0.5 ? displayed(color) : sqrt(color)) + (speck(gl_FragCoord.xy) - 0.5) / 255.0 * step(1e-5, peak(color)), 1.0);
}

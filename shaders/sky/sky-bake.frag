#include "common.glsl"

#include "sky/far.glsl"
#include "sky/give-way.glsl"

uniform sampler2D clouds;
uniform vec3 keyColor;
uniform vec3 skyTint;
uniform float nebula;
uniform float sightLight;
uniform float starBrightness;
uniform float vignette;
// deep space, thin gas, bright gas
uniform vec3 palette[3];
// seed, tilt of the nebula, height of the horizon in a panorama
uniform vec3 character;
uniform vec2 sun;

varying vec2 vPoint;

float speck(vec2 point) {
  vec3 p = fract(point.xyx * vec3(0.1031, 0.1137, 0.0973));
  p += dot(p, p.yzx + 19.19);
  return fract((p.x + p.y) * p.z);
}

vec4 cloud(vec2 point) {
  return texture2D(clouds, point) + 0.2 * texture2D(clouds, turn(point, 1.0) * 5.1).gbar;
}

#include "sky/sights.glsl"

vec3 gas(vec2 point) {
  vec2 q = turn(point, character.y * (1.0 - 0.85 * sway.z));
  vec2 at = q * vec2(0.1, 0.135) + character.x;
  vec4 swirl = cloud(at * 0.8);
  vec4 body = cloud(at + swirl.xy * 0.05);
  vec4 wisp = cloud(at * 2.3 + body.zw * 0.045 + 0.37);
  float across = q.y - 0.12 - character.z * 0.8 + swirl.z * 0.7;
  float band = exp(-across * across * (1.9 - 1.35 * sway.z));
  float thin = smoothstep(-0.75, 0.6, body.x * 0.8 + wisp.x * 0.4) * (0.34 + 0.8 * band);
  float bright = smoothstep(-0.15, 0.85, body.y * 0.7 + wisp.y * 0.55 + band * 0.36) * band;
  float threads = pow(max(0.0, 1.0 - abs(wisp.z + body.y * 0.4) * 2.0), 3.0);
  float dust = smoothstep(0.04, 0.34, body.w * 0.6 + wisp.w * 0.7) * band;
  vec3 color = palette[1] * thin * thin * (0.8 + 0.5 * threads) + palette[2] * bright * bright * (0.9 + 0.9 * threads);
  color = palette[0] + color * (1.0 - 0.85 * dust) * 0.36;

  vec2 fromSun = point - sun;
  vec3 dawn = keyColor * keyColor;
  float rays = 0.8 + 0.5 * cloud(unit(vec3(fromSun, 0.0)).xy * 0.4).x;
  color += dawn * mix(dawn, vec3(1.0), 0.25) * 0.6 * rays * exp(-length(fromSun) * 3.3) + palette[2] * dawn * 0.3 * thin * exp(-length(fromSun) * 1.3);

  vec2 cell = floor(point * 110.0);
  float star = 1.0 - smoothstep(0.0, 0.34, length(fract(point * 110.0) - 0.3 - 0.4 * vec2(speck(cell + 7.0), speck(cell + 31.0))));
  float lit = pow(speck(cell), 36.0) * (0.25 + band) * (1.0 - dust);
  return (color + vec3(0.3, 0.33, 0.4) * star * lit * starBrightness) * nebula;
}

void main() {
  vec3 color = gas(vPoint);
  vec4 great = sightAt(vPoint);
  color = color * (1.0 - great.w * 0.92) + great.rgb * min(1.0, nebula) * sightLight;
  if (sway.z > 0.5) {
    // A panorama's right end fades into what lies beyond its left, and the plane of play meets the sky in a haze.
    float seam = smoothstep(cover.x - 1.0, cover.x, vPoint.x);
    if (seam > 0.0) color = mix(color, gas(vPoint - vec2(2.0 * cover.x, 0.0)), seam);
    float above = vPoint.y - character.z;
    color *= mix(0.7, 1.0, smoothstep(-0.35, 0.02, above));
    color += (palette[1] + palette[2] * 0.4) * nebula * (0.2 * exp(-abs(above) * 7.0) + 0.3 * exp(-abs(above) * 45.0));
  } else {
    // The post chain darkens the corners of everything; without it, the sky's are darkened here for nothing.
    color *= 1.0 - direct * vignette * smoothstep(0.4, 1.6, length(vPoint / screen));
  }
  color = graded(givingWay(color * skyTint));
  // Eight bits hold a dark sky only after gamma, and with a little dither.
  gl_FragColor = vec4((direct > 0.5 ? displayed(color) : sqrt(color)) + (speck(gl_FragCoord.xy) - 0.5) / 255.0 * step(1e-5, peak(color)), 1.0);
}

#include "common.glsl"

uniform vec4 ring;
uniform sampler2D clouds;

varying vec2 vPlace;
varying float vRise;

const float TURN = 6.2831853;

// Noise that runs round the ring `tiles` times, and streams away from it.
float streaming(float angle, float along, float tiles) {
  vec2 at = vec2(angle / TURN * tiles, along * 0.028 - time * 0.21);
  float sway = textureLod(clouds, at * vec2(1.0, 1.7) + vec2(0.0, time * 0.13), 0.0).g;
  return textureLod(clouds, vec2(at.x * 2.0 + sway * 0.09, at.y), 0.0).r;
}

// The tongues keep their width as the ring closes, by fading from one whole number of tiles to the next.
float tongues(float along) {
  float angle = atan(vPlace.y, vPlace.x);
  float wanted = max(1.0, ring.x * 0.11);
  float share = smoothstep(0.0, 1.0, fract(wanted));
  float mixed = mix(streaming(angle, along, floor(wanted)), streaming(angle, along, floor(wanted) + 1.0), share);
  return mixed * inversesqrt(share * share + (1.0 - share) * (1.0 - share));
}

// From soot through red and orange to nearly white.
vec3 glowOf(float heat) {
  return vec3(2.3, 0.0, 0.0) * heat * heat + vec3(0.0, 1.15, 0.0) * pow(heat, 4.0) + vec3(0.0, 0.0, 0.4) * pow(heat, 7.0);
}

void main() {
  vec2 spare = ring.yz - abs(vPlace);
  float inArena = smoothstep(-0.2, 0.6, min(spare.x, spare.y));
  float past = length(vPlace) - ring.x;
  vec3 color;
  float cover;
  if (vRise >= 0.0) {
    float heat = clamp(0.85 - vRise * 1.25 + tongues(vRise * 7.0 + 40.0) * 1.5, 0.0, 1.0) * (1.0 - vRise * vRise);
    color = glowOf(heat * 0.8) * 0.3;
    cover = 0.0;
  } else {
    // The edge is a true circle, since that is where a ship starts to burn.
    float burning = smoothstep(-0.12, 0.12, past);
    float flame = max(0.0, 0.95 - past * 0.14 + tongues(past) * (0.8 + min(past, 4.0) * 0.3));
    flame = flame / (0.55 + flame * 0.7);
    flame *= smoothstep(0.1, 0.5, flame) * (1.0 - smoothstep(6.0, 11.0, past));
    vec4 ground = textureLod(clouds, vPlace * 0.021, 0.0);
    float crack = 1.0 - smoothstep(0.0, 0.035, min(abs(ground.b), abs(ground.a) * 1.6));
    float embers = crack * (0.42 + 0.2 * sin(time * 1.7 + ground.r * 22.0)) * exp(-past * 0.035);
    float heat = max(flame * 0.84, embers + 0.1);
    color = glowOf(heat) * burning + glowOf(1.0) * exp(-past * past * 14.0) + glowOf(0.5) * 0.45 * (1.0 - burning) * exp(past * 1.7);
    cover = burning * 0.8;
  }
  color = graded(color) * inArena;
  gl_FragColor = vec4(direct > 0.5 ? displayed(color) : color, cover * inArena);
}

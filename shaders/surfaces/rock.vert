#include "surfaces/rock.glsl"

uniform vec3 rockColor;
uniform vec3 emberColor;
uniform float outlineWidth;
// x, y, radius, layer of the shape texture
attribute vec4 place;
attribute vec4 tumble;
// tint, roughness
attribute vec4 tint;
attribute vec4 veins;
// metalness, how much light passes through, a seed in 0…1, radius in pixels
attribute vec4 matter;
// the colour of its inside, or black for the look's; how hot that still is
attribute vec4 core;
#ifdef PIECES
// the way that the blow was going, seconds since, the share of its life that is gone
attribute vec4 mark;
// the middle of the vertex's piece; 1 on a face that was inside
attribute vec4 piece;
#else
// where it was last hit, in its own frame; how fresh that is
attribute vec4 mark;
#endif

vec4 product(vec4 a, vec4 b) {
  return vec4(a.w * b.xyz + b.w * a.xyz + cross(a.xyz, b.xyz), a.w * b.w - dot(a.xyz, b.xyz));
}

void placeVertex(out vec3 world, out vec3 facing) {
  vec3 dice = fract(matter.z * vec3(17.13, 61.7, 211.3));
  float height = SHAPE_LOWEST + SHAPE_SPAN * textureLod(shapes, vec3(unfold(position), place.w), 0.0).a;
  vTint = vec4(rockColor * tint.rgb * (0.8 + 0.4 * dice.y) * (1.0 + vec3(0.24, 0.0, -0.24) * (dice.x - 0.5)), tint.a);
  vLookup = vec4(place.w, max(0.0, log2(SHAPE_SIZE / (3.8 * matter.w + 1.0))), matter.xy);
  vVeins = veins;
  vec3 inside = peak(core.rgb) > 0.0 ? core.rgb * peak(emberColor) : emberColor;

#ifdef PIECES
  float age = mark.z;
  vec3 own = fract(dice + piece.xyz * 37.7) - 0.5;
  vec3 outward = rotated(piece.xyz, tumble);
  // The far side is carried on by the shot, and what is on top comes up at the camera.
  float carried = 0.5 + 0.5 * dot(outward.xy, mark.xy) + own.x;
  vec3 flight = outward * (6.5 + 7.0 * own.y) + vec3(mark.xy * (3.0 + 9.0 * carried), 0.0);
  flight.z += outward.z * 9.0 * (0.6 + own.z) + step(0.3, own.x) * step(0.0, outward.z) * 16.0;
  float angle = age * (2.5 + 3.0 * own.y);
  vTumble = product(vec4(unit(own) * sin(angle), cos(angle)), tumble);
  float left = (1.0 - 0.45 * smoothstep(0.05, 0.4, mark.w)) * (1.0 - smoothstep(0.55 + own.z * 0.5, 1.0, mark.w));
  world = vec3(place.xy, 0.0) + outward * place.z + flight * sqrt(place.z * 0.5) * (1.0 - exp(-age * 1.5)) / 1.5
    + rotated(position * height - piece.xyz, vTumble) * place.z * left;
  vLocal = vec4(position, piece.w);
  float depth = piece.w * (1.35 - length(position));
  vec3 blaze = mix(inside, sqrt(inside), 0.35 * exp(-age * 3.0));
  vHeat = vec4(blaze * 8.0 * exp(-age * (2.4 + 2.0 * own.x)) * (depth * depth * 1.5 + 0.06), piece.w * 0.8);
#else
  float scar = smoothstep(0.72, 0.97, dot(position, mark.xyz));
  height *= 1.0 - 0.16 * scar;
#ifdef OUTLINE
  height += outlineWidth / max(place.z, 1e-3);
#endif
  vTumble = tumble;
  world = vec3(place.xy, 0.0) + rotated(position, tumble) * height * place.z;
  vLocal = vec4(position, 0.0);
  // A fragment is hot on one side: the face along which it broke.
  float broken = core.w * smoothstep(-0.3, 0.8, dot(position, unit(dice.zyx - 0.5)));
  vHeat = vec4(mix(inside * inside, inside, core.w) * broken * 5.0 + inside * scar * scar * mark.w * 9.0, scar);
  vVeins.w += 0.12 * broken + 0.3 * scar * mark.w;
#endif
  facing = rotated(normal, vTumble);
}

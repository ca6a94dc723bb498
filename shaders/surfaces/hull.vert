#include "surfaces/hull.glsl"

uniform vec3 haze;
uniform float hullGloss;
uniform float craftGlow;
// colour, roughness
attribute vec4 paint;
// glow, share of the accent colour, glow while charging, turns about the model's z in radians per second
attribute vec4 trim;
// the middle of the vertex's part, and a seed for that part
attribute vec4 part;
// place in the panel texture, metalness, blinks per second
attribute vec4 skin;
// how far the part slides at full charge; turns about its own z in radians per second
attribute vec4 motion;
// zero along each hard edge of the triangle
attribute vec3 edges;
// x, y, z, scale
attribute vec4 place;
// heading, bank, seconds since it broke apart, flash of a hit or an outline's width
attribute vec4 pose;
// accent colour, charge
attribute vec4 accent;
// damage; pitch; stretch along its length; how deep it is in the haze
attribute vec4 state;
// flags; 0 for the model itself, 1 for its outline and 2 for an outline round that
attribute vec2 marks;

float has(int flag) {
  return float((int(marks.x) & flag) != 0);
}

vec3 posed(vec3 v) {
  v.yz = turn(v.yz, pose.y);
  v.xz = turn(v.xz, state.y);
  v.xy = turn(v.xy, pose.x);
  return v;
}

void placeVertex(out vec3 world, out vec3 facing) {
  float broken = pose.z;
  float powered = step(state.w, 0.0);
  float stretch = state.z;
  float hazy = state.w;
  depthShare = 1.0 - 0.5 * has(OVER_ROCKS);
  float isOutline = min(marks.y, 1.0);
  float isOwn = has(LIT_WITHIN) * (1.0 - isOutline);
  vec3 dice = fract(part.w * vec3(13.7, 47.3, 91.1)) - 0.5;
  vec3 local = position - part.xyz;
  facing = normal;
  local += sign(local) * pose.w * isOutline;
  local.xy = turn(local.xy, time * motion.w);
  if (broken > 0.0) {
    float heavy = inversesqrt(max(1.0, place.w * 0.6));
    float left = 1.0 - smoothstep(0.55 + 0.4 * dice.x, 1.0, broken / WRECK_SECONDS);
    vec3 flight = unit(part.xyz + dice * 0.8) * 4.5 + dice * 5.0 + vec3(0.0, 0.0, 2.0);
    local = spin(local, unit(dice), broken * 6.0 * heavy) * left + flight * heavy * heavy * (1.0 - exp(-broken * 1.2));
    facing = spin(facing, unit(dice), broken * 6.0 * heavy);
  }
  local += part.xyz + motion.xyz * accent.a;
  local.xy = turn(local.xy, time * trim.w * powered);
  facing.xy = turn(facing.xy, time * (trim.w * powered + motion.w));
  local *= vec3(stretch, vec2(inversesqrt(stretch)));
  world = place.xyz + posed(local) * place.w;
  facing = posed(facing);

  vec3 color = mix(paint.rgb, accent.rgb, trim.y);
  // A player's ship has no dark paint, or each fitting would make it greyer.
  color += isOwn * (1.0 - peak(color)) * 0.42;
  color *= mix(vec3(1.0), accent.rgb * 0.85 + 0.2, isOwn * has(IN_ACCENT));
  float blink = skin.w > 0.0 ? 0.15 + 0.85 * smoothstep(0.5, 0.9, sin((time * skin.w + part.w) * 6.283)) : 1.0;
  // In the haze a hull is all metal, because any other surface has a grey sheen that no colour takes away.
  vPaint = vec4(mix(accent.rgb * peak(color) * (1.0 - hazy), color, powered), clamp(paint.a / max(hullGloss, 0.01) + hazy * 0.3, 0.12, 1.0));
  vSkin = vec4(skin.xy, mix(1.0, skin.z * (1.0 - 0.8 * isOwn), powered), max(state.x, min(0.8, broken * 3.0)));
  // Craft carry their own running light, so that the side away from the sun still reads.
  vGlow = powered * (color * (0.13 + trim.x * blink) * exp(-broken * 4.0) + (color + 0.04) * trim.z * accent.a);
  vGlow += pose.w + (1.0 - powered) * (haze * 0.55 + color * trim.x * step(-0.2, dice.x) * blink * 0.45) + (accent.rgb + 0.4) * (stretch - 1.0);
  if (broken > 0.0) vGlow += vec3(2.5, 0.5, 0.06) * exp(-broken * 4.0) * (0.5 + dice.y);
  // The cheap tone curve needs more light for the same white.
  vGlow += isOwn * (color * mix(vec3(1.0), accent.rgb, 0.25) * (0.68 * craftGlow + 1.3 * direct) + has(BRIGHT_NOSE) * (accent.rgb + 0.25) * 2.2 * smoothstep(0.95, 1.45, position.x));
  vOutline = vec4(accent.rgb * (craftGlow + 0.7 * direct), isOutline);
  // An outline is a fatter copy of one colour, straight behind the model, so that only its rim shows. The fatter it
  // is, the further back it must go, or it would hide a model that is small on screen. It has no shadow.
#ifdef ANY_CAMERA
  world = mix(world, place.xyz, isOutline);
#else
  world += unit(world - cameraPosition) * isOutline * place.w * (1.5 * marks.y + 2.0 * pose.w);
#endif
  vEdges = edges;
  vEdgeColor = accent.rgb * (1.0 + 3.0 * accent.a) * powered;
}

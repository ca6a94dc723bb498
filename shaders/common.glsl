uniform float time;
uniform float direct;
uniform float exposure;
uniform float monochrome;
uniform vec3 outlineColor;
uniform vec2 focus;
uniform vec2 period;

vec2 nearestImage(vec2 offset) {
  return offset - period * floor(offset / period + 0.5);
}

vec3 spin(vec3 v, vec3 axis, float angle) {
  float c = cos(angle);
  return v * c + cross(axis, v) * sin(angle) + axis * dot(axis, v) * (1.0 - c);
}

vec3 rotated(vec3 v, vec4 quaternion) {
  return v + 2.0 * cross(quaternion.xyz, cross(quaternion.xyz, v) + quaternion.w * v);
}

// The length of zero is left at zero: one NaN would black out a whole bloomed frame.
vec3 unit(vec3 v) {
  return v * inversesqrt(max(dot(v, v), 1e-12));
}

vec2 turn(vec2 v, float angle) {
  float c = cos(angle), s = sin(angle);
  return vec2(c * v.x - s * v.y, s * v.x + c * v.y);
}

float peak(vec3 color) {
  return max(color.r, max(color.g, color.b));
}

vec3 graded(vec3 color) {
  return mix(color, outlineColor * peak(color), monochrome) * exposure;
}

// Without the post chain, a cheap likeness of its filmic curve and of the screen's gamma, in one step.
vec3 displayed(vec3 color) {
  color = max(color + 0.06 * max(0.0, peak(color) - 0.8) - 0.003, 0.0);
  return 0.62 * color / (color + 0.16) + 0.4 * color / (color + 0.62);
}

vec4 finish(vec3 color) {
  color = graded(max(color, 0.0));
  return vec4(direct > 0.5 ? displayed(color) : color, 1.0);
}

#include "common.glsl"
#include "sky/far.glsl"
#include "sky/give-way.glsl"

uniform vec3 keyDirection;
uniform vec3 skyTint;
uniform float planetLight;
// x, y, radius, and how far behind the other it is
uniform vec4 planet;
// seed, how banded it is, how bright its ring is, how cloudy it is
uniform vec4 nature;
// lowland, highland, air, lights by night
uniform vec3 colors[4];

varying vec3 vPoint;
varying vec2 vUv;

vec3 sunward() {
  return unit(vec3(keyDirection.xy, keyDirection.z - 0.5));
}

// From its own frame, where y is its axis, to the screen's.
vec3 leaning(vec3 v) {
  v.yz = turn(v.yz, 0.26);
  v.xy = turn(v.xy, -0.42);
  return v;
}

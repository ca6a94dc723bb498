#include "common.glsl"
#include "glows/quad.glsl"

// x, y, angle, cell of the atlas
attribute vec4 place;
// half length, half width, z
attribute vec4 extent;
// colour, how much it hides of what is behind
attribute vec4 tint;

void main() {
  placeCorner(vec3(place.xy, extent.z), vec3(cos(place.z), sin(place.z), 0.0), extent.xy, place.w, tint.rgb, tint.a);
}

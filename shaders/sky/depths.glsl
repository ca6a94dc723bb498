// Scenery repeats like the plane does, round the spot that the camera sees at its depth.
// that spot; how much wider and how much deeper than usual this view's scenery is
uniform vec4 depths;
// what to add to a place to undo the wrapping of the camera's own
uniform vec2 shift;

// A share of the repeat in each direction, from −0.5 to 0.5, for a home that is given in shares too.
vec2 nearestHome(vec2 home, vec2 spot, vec2 repeat, float angle) {
  return fract(home - turn(spot + shift, -angle) / repeat + 0.5) - 0.5;
}

float inView(vec2 share) {
  return smoothstep(0.0, 0.08, 0.5 - max(abs(share.x), abs(share.y)));
}

// The ring of fire: a sheet that lies on the plane, and a low curtain that stands on its edge.
#include "common.glsl"

// the ring's radius; half the arena's width and height; how far the sheet reaches
uniform vec4 ring;

// place on the plane
varying vec2 vPlace;
// 0…1 up the curtain, and below 0 on the sheet
varying float vRise;

void main() {
  // `position` is a direction, and then: −2 and −1 for the sheet's outer and inner edge, 0 and 1 for the curtain's foot and top.
  float part = position.z;
  float radius = part < -1.5 ? ring.w : part < -0.5 ? max(0.0, ring.x - 2.5) : ring.x + part * 1.2;
  vPlace = position.xy * radius;
  vRise = part;
  gl_Position = projectionMatrix * viewMatrix * vec4(vPlace, part < -0.5 ? -0.9 : part * 6.0 - 0.9, 1.0);
}

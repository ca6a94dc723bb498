uniform float glow;

varying vec2 vUv;
varying vec4 vColor;
// how white its core is, and how much of it has burnt away
varying vec2 vCore;

// Places one corner of a sprite. Cells below FLAT_CELLS lie in the plane of play; the others face the camera, and from
// FIRST_SCREEN_CELL on their heading is the screen's and not the world's.
void placeCorner(vec3 centre, vec3 heading, vec2 extent, float cell, vec3 color, float cover) {
  vec4 seen = viewMatrix * vec4(centre, 1.0);
  bool isFlat = cell < FLAT_CELLS;
  vec2 along = isFlat || cell >= FIRST_SCREEN_CELL ? heading.xy : (viewMatrix * vec4(heading, 0.0)).xy;
  along = normalize(along + vec2(1e-6, 1e-7));
  vec2 corner = along * position.x * extent.x + vec2(-along.y, along.x) * position.y * extent.y;
  seen += isFlat ? viewMatrix * vec4(corner, 0.0, 0.0) : vec4(corner, 0.0, 0.0);
  gl_Position = projectionMatrix * seen;
  // What comes right up to the lens would fill the picture.
  float clear = isFlat || cell >= FIRST_SCREEN_CELL ? 1.0 : smoothstep(3.0, 7.0 + extent.y, -seen.z);
  color *= clear;
  cover *= clear;
  vUv = (vec2(mod(cell, ATLAS_COLUMNS), floor(cell / ATLAS_COLUMNS)) + 0.5 + 0.49 * position.xy) / vec2(ATLAS_COLUMNS, ATLAS_ROWS);

  color = graded(color) * mix(glow, 1.0, min(1.0, cover * 4.0));
  // Straight to the screen, light is added after gamma, and must not clip to a flat patch.
  if (direct > 0.5) color = sqrt(color / (0.45 + 0.6 * peak(color)));
  vColor = vec4(color, cover);
  vCore = vec2(peak(color), 0.0);
}

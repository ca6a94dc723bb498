uniform float glow;

varying vec2 vUv;
varying vec4 vColor;
varying float vCore;

// Places one corner of a sprite. Cells below FLAT_CELLS lie in the plane of play; the others face the camera.
void placeCorner(vec3 centre, vec3 heading, vec2 extent, float cell, vec3 color, float cover) {
  vec4 seen = viewMatrix * vec4(centre, 1.0);
  if (cell < FLAT_CELLS) {
    vec2 along = normalize(heading.xy + vec2(1e-6, 0.0));
    vec2 corner = along * position.x * extent.x + vec2(-along.y, along.x) * position.y * extent.y;
    seen += viewMatrix * vec4(corner, 0.0, 0.0);
  } else {
    vec2 along = normalize((viewMatrix * vec4(heading, 0.0)).xy + vec2(1e-6, 0.0));
    seen.xy += along * position.x * extent.x + vec2(-along.y, along.x) * position.y * extent.y;
  }
  gl_Position = projectionMatrix * seen;
  vUv = (vec2(mod(cell, ATLAS_COLUMNS), floor(cell / ATLAS_COLUMNS)) + 0.5 + 0.49 * position.xy) / vec2(ATLAS_COLUMNS, ATLAS_ROWS);

  color = graded(color) * mix(glow, 1.0, min(1.0, cover * 4.0));
  // Straight to the screen, light is added after gamma, and must not clip to a flat patch.
  if (direct > 0.5) color = sqrt(color / (0.45 + 0.6 * peak(color)));
  vColor = vec4(color, cover);
  vCore = peak(color);
}

uniform highp sampler2DArray shapes;

// The point in the rock's own frame, and in w how far it is on a face that the break has opened.
varying vec4 vLocal;
varying vec4 vTumble;
// albedo, roughness
varying vec4 vTint;
// the light in its cracks, and how far that spreads beyond them
varying vec4 vVeins;
// layer and level of the shape texture, metalness, how much light passes through
varying vec4 vLookup;
// the light of a fresh break or a hit, and how scorched it is
varying vec4 vHeat;

// Where a direction lands on a sphere that is unfolded as an octahedron.
vec2 unfold(vec3 direction) {
  vec3 d = direction / max(1e-4, abs(direction.x) + abs(direction.y) + abs(direction.z));
  vec2 folded = d.xy + (step(0.0, d.xy) * 2.0 - 1.0) * max(0.0, -d.z);
  return 0.5 + folded * (0.5 - 0.5 / SHAPE_SIZE);
}

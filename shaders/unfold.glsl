// Where a direction lands on a sphere that is unfolded as an octahedron.
vec2 unfold(vec3 direction) {
  vec3 d = direction / (abs(direction.x) + abs(direction.y) + abs(direction.z));
  vec2 flat2 = d.xy + (step(0.0, d.xy) * 2.0 - 1.0) * max(0.0, -d.z);
  return 0.5 + flat2 * (0.5 - 0.5 / SHAPE_SIZE);
}

void main() {
  vec3 world, facing;
  placeVertex(world, facing);
  gl_Position = projectionMatrix * viewMatrix * vec4(world, 1.0);
}

uniform vec3 hostileColor;

// The sky stays behind the plane of play: it is never bright, and it greys where it nears the threats' colour.
vec3 givingWay(vec3 color) {
  float light = dot(color, vec3(0.2126, 0.7152, 0.0722));
  color = mix(color, vec3(light), 0.75 * smoothstep(0.9, 0.99, dot(unit(color), unit(hostileColor))));
  return color / (1.0 + light * 2.6);
}

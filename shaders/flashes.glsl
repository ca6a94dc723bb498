uniform vec4 lightPlaces[LIGHT_COUNT];
uniform vec3 lightColors[LIGHT_COUNT];
uniform float flashLight;

// Folds the nearby shots and explosions into one light, per vertex, so that a pixel pays for only one.
void gatherFlashes(vec3 place, out vec3 color, out vec3 direction) {
  color = vec3(0.0);
  direction = vec3(0.0, 0.0, 1e-4);
  for (int i = 0; i < LIGHT_COUNT; i++) {
    vec3 toLight = vec3(nearestImage(lightPlaces[i].xy - place.xy), lightPlaces[i].z - place.z);
    float squared = dot(toLight, toLight) + 0.01;
    float fall = max(0.0, 1.0 - squared * lightPlaces[i].w);
    vec3 arriving = lightColors[i] * fall * fall * fall;
    color += arriving;
    direction += toLight * inversesqrt(squared) * peak(arriving);
  }
  color *= flashLight;
  direction = normalize(direction);
}

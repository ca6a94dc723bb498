// Only the first lamps, which go to the explosions.
const int LAMPS = 3;


uniform vec4 lightPlaces[LIGHT_COUNT];
uniform vec4 lightColors[LIGHT_COUNT];

varying vec3 vFacing;
varying vec3 vToEye;
varying vec3 vHalfway;
varying vec3 vNearbyLight;

void main() {
  vec3 world;
  placeVertex(world, vFacing);
  vWorld = world;
  vToEye = unit(cameraPosition - world);
  vHalfway = unit(keyDirection + vToEye);
  // Shots and blasts are summed here, so that a pixel does not pay for them.
  vNearbyLight = vec3(0.0);
  for (int i = 0; i < LAMPS; i++) {
    vec3 toLight = lightPlaces[i].xyz - world;
    float fall = max(0.0, 1.0 - dot(toLight, toLight) * lightPlaces[i].w);
    vNearbyLight += lightColors[i].rgb * fall * fall * fall * max(0.0, 0.1 + 0.5 * dot(vFacing, unit(toLight)));
  }
  gl_Position = withDepthShare(projectionMatrix * (viewMatrix * vec4(world, 1.0)));
}

uniform sampler2D clouds;

varying vec2 vUv;

// Only whole multiples along x, so that the map joins up round the globe.
vec4 field(vec2 at) {
  return texture2D(clouds, at) + 0.28 * texture2D(clouds, at * 4.0 + 0.3).gbar + 0.1 * texture2D(clouds, at * 13.0).barg;
}

// What every planet is made from: height, weather, bands, and lights by night.
void main() {
  vec2 map = vUv * vec2(2.0, 1.0);
  vec4 land = field(map);
  vec4 wind = field(map * vec2(1.0, 1.7) + 0.41);
  vec4 weather = field(map * vec2(1.0, 2.2) + wind.xy * vec2(0.09, 0.05));
  float latitude = vUv.y + weather.z * 0.022 + wind.w * 0.018;
  float bands = 0.5 + 0.9 * field(vec2(0.2, latitude * 0.9)).x + 0.2 * weather.w;
  float veins = max(0.0, 1.0 - abs(land.z + 0.2 * wind.z) * 11.0);
  float lights = veins * veins * smoothstep(-0.15, 0.3, land.w) * (0.25 + 1.6 * smoothstep(0.1, 0.45, field(map * vec2(15.0, 11.0)).y));
  gl_FragColor = vec4(0.5 + 0.7 * land.x, smoothstep(0.0, 0.55, weather.y), bands, lights);
}

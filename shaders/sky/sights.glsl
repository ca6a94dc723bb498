// Each sky's great sight. It is about one unit in radius, and gives its light, and in w how much it hides of the gas behind.
// In the order of SIGHTS in src/render/sky/skies.ts.

// x, y, size, angle
uniform vec4 sight;
uniform int sightKind;
// its cooler colour and its hotter one
uniform vec3 sightColors[2];

float bell(float x) {
  return exp(-x * x);
}

// Streaks that run out from the middle.
float raysAt(vec2 p, float scale) {
  return max(0.0, 0.6 + 1.5 * cloud(unit(vec3(p, 0.0)).xy * scale + length(p) * 0.012).x);
}

vec4 galaxy(vec2 p, vec3 cool, vec3 hot) {
  p.y *= 2.1;
  float r = length(p), winding = log(r + 0.06);
  vec4 wisps = cloud(turn(p, winding * 1.9) * 0.3);
  float arms = unit(vec3(turn(p, winding * 2.9 + wisps.z * 0.9), 0.0)).x;
  arms *= arms;
  float knots = smoothstep(0.16, 0.5, cloud(p * 1.7).y) * arms * arms;
  vec3 disc = cool * (0.1 + arms * arms * max(0.0, 1.0 + 2.0 * wisps.x)) + (cool + 0.4) * knots;
  return vec4((disc * bell(r * 1.45) * 0.6 + hot * exp(-r * 6.5) * 1.6) * (1.0 - 0.7 * smoothstep(0.05, 0.3, wisps.w) * min(1.0, r * 4.0)), bell(r));
}

vec4 blackHole(vec2 p, vec3 cool, vec3 hot) {
  float r = length(p), orbit = length(p * vec2(1.0, 6.5));
  float outside = smoothstep(0.295, 0.305, r);
  float disc = smoothstep(0.36, 0.44, orbit) * exp(-(orbit - 0.4) * 3.0) * max(0.0, 1.0 + 1.8 * cloud(vec2(orbit * 0.7, p.x * 0.03)).x);
  // The far side of the disc is seen bent over the top, and under the bottom.
  float bent = smoothstep(0.32, 0.35, r) * exp(-(r - 0.33) * (p.y > 0.0 ? 13.0 : 30.0)) * max(0.0, 1.0 + 1.8 * cloud(vec2(r * 1.7, p.x * 0.04)).x);
  float light = disc * (p.y < 0.0 ? 1.0 : outside) + bent * smoothstep(0.0, 0.16, abs(p.y)) + bell((r - 0.31) * 170.0);
  light *= 1.0 - 0.55 * p.x / (0.3 + abs(p.x));
  return vec4(hot * light * (0.3 + light * 0.5) + cool * exp(-r * 2.6) * outside * 0.3, max(1.0 - outside, bell(r * 1.4)));
}

vec4 eclipse(vec2 p, vec3 cool, vec3 hot) {
  float above = length(p) - 0.42, outside = smoothstep(-0.004, 0.004, above);
  vec2 bead = p - vec2(0.0, 0.425);
  float rays = raysAt(p, 0.3);
  vec3 corona = cool * exp(-max(above, 0.0) * (7.0 - 4.0 * abs(unit(vec3(p, 0.0)).x))) * rays * rays * 0.5 + hot * exp(-abs(above) * 26.0) * 0.7;
  return vec4(corona * outside + hot * (exp(-length(bead) * 17.0) * 2.5 + exp(-length(bead * vec2(3.0, 70.0))) * 0.8), 1.0 - outside);
}

vec4 comet(vec2 p, vec3 cool, vec3 hot) {
  float along = max(p.x + 0.07, 0.0), width = 0.17 * sqrt(along) + 0.05 * along + 1e-3;
  float dust = (p.y - 0.13 * along * along) / width, ions = (p.y + 0.1 * along) / (width * 0.4);
  vec3 tails = hot * bell(dust) * exp(-along * 1.3) * (0.42 + 0.6 * cloud(vec2(dust * 0.13, along * 0.03)).x)
    + cool * bell(ions) * exp(-along * 0.7) * (0.45 + 0.9 * cloud(vec2(ions * 0.17, along * 0.06)).y);
  return vec4(max(tails, 0.0) * smoothstep(0.0, 0.06, along) + (hot + cool) * exp(-length(p) * 24.0) * 1.6, 0.0);
}

vec4 pulsar(vec2 p, vec3 cool, vec3 hot) {
  float orbit = length(p * vec2(1.0, 3.0)), far = abs(p.y);
  float rough = max(0.0, 1.0 + 1.9 * cloud(turn(p * vec2(1.0, 3.0), orbit * 4.0) * 0.25).x);
  float rings = (bell((orbit - 0.26) * 34.0) + bell((orbit - 0.52) * 13.0) * 0.55 + bell((orbit - 0.9) * 6.0) * 0.2) * rough;
  float jets = bell(p.x / (0.006 + far * 0.045)) * exp(-far * 1.2) * (1.0 + cloud(vec2(p.x, far * 0.2)).y);
  return vec4(cool * (rings * 0.45 + exp(-length(p) * 4.0) * 0.2) + hot * (jets * 0.6 + exp(-length(p) * 30.0) * 4.0), bell(orbit));
}

vec4 eye(vec2 p, vec3 cool, vec3 hot) {
  float r = length(p * vec2(1.0, 1.2)) + 0.1 * cloud(p * 0.3).z, lids = length(vec2(p.x * 0.62, abs(p.y) + 0.42)) + 0.14 * cloud(p * 0.25).w;
  float rays = raysAt(p, 0.55), clumps = max(0.0, 0.8 + 1.6 * cloud(p * 0.6).y);
  vec3 iris = cool * smoothstep(0.1, 0.5, r) * bell(r * r * 3.2) * (0.3 + rays * clumps) * 0.3 + hot * bell((r - 0.6) * 11.0) * rays * clumps * clumps * 0.36;
  return vec4(iris + mix(cool, hot, 0.6) * bell((lids - 1.16) * 9.0) * clumps * clumps * 0.14 + exp(-length(p) * 60.0) * 3.0, bell(r * 1.1));
}

vec4 aurora(vec2 p, vec3 cool, vec3 hot) {
  vec3 light = vec3(0.0);
  for (float nth = 0.0; nth < 3.0; nth++) {
    float height = p.y + 0.75 - nth * 0.55 + 0.2 * sin(p.x * (1.5 + nth * 0.4) + nth * 2.3) + 0.2 * cloud(vec2(p.x * 0.07, nth * 0.3)).x;
    float folds = max(0.0, 0.6 + 1.5 * cloud(vec2((p.x + height * 0.15) * 0.5, nth * 0.3 + height * 0.012)).y);
    float up = max(height, 0.0);
    light += smoothstep(-0.05, 0.02, height) * folds * (hot * exp(-up * 9.0) * 0.3 + cool * up * exp(-up * 5.0) * 1.5) / (1.0 + nth * 0.5);
  }
  return vec4(light, 0.0);
}

vec4 pillars(vec2 p, vec3 cool, vec3 hot) {
  vec4 lumps = cloud(p * 0.33);
  float x = p.x + lumps.x * 0.2;
  float top = 1.55 * bell((x + 0.42) * 4.6) + 1.15 * bell((x - 0.1) * 6.5) + 0.8 * bell((x - 0.55) * 5.5) - 0.8 - x * x * 0.25;
  float depth = top - p.y + lumps.y * 0.3;
  float solid = smoothstep(-0.04, 0.08, depth);
  float relief = max(0.0, 0.25 + 3.0 * (lumps.z - cloud(p * 0.33 + vec2(-0.007, 0.007)).z));
  vec3 behind = cool * bell(length(p - vec2(-0.1, 0.3)) * 1.1) * (0.22 + 0.25 * lumps.w) + hot * exp(-abs(depth) * 7.0) * 0.1;
  return vec4(mix(max(behind, 0.0), hot * (exp(-max(depth, 0.0) * 5.0) * 0.42 + 0.035) * relief, solid), solid);
}

vec4 twinSuns(vec2 p, vec3 cool, vec3 hot) {
  vec2 giant = p + vec2(0.45, 0.0), dwarf = p - vec2(0.7, 0.0);
  // The giant is drawn out towards the dwarf, which feeds on it.
  float r = length(giant) - 0.13 * bell(giant.y * 6.0) * smoothstep(0.0, 0.4, giant.x), inside = 1.0 - smoothstep(0.39, 0.41, r);
  float grain = 0.85 + 0.7 * cloud(giant * (0.9 + r * r * 5.0)).x, orbit = length(dwarf * vec2(1.0, 2.6));
  float stream = bell((p.y - 0.11 * sin((p.x - 0.05) * 4.2)) / (0.03 + 0.02 * cloud(p).y)) * bell((p.x - 0.3) * 2.8);
  vec3 light = hot * mix(exp(-max(r - 0.4, 0.0) * 9.0) * raysAt(giant, 0.4) * 0.2 + stream * 0.3, grain * grain * (0.16 + r * r * r * r * 16.0), inside);
  return vec4(light + cool * (exp(-orbit * 7.0) * (1.1 + 0.5 * sin(orbit * 70.0)) + exp(-length(dwarf) * 45.0) * 5.0), inside);
}

vec4 ringWorld(vec2 p, vec3 cool, vec3 hot) {
  vec4 seen = vec4(hot * (exp(-length(p) * 32.0) * 3.0 + exp(-length(p) * 5.0) * 0.12), 0.0);
  float around = asin(clamp(p.x, -1.0, 1.0)), height = cos(around) * 0.34;
  // The far side shows its land and seas, and the near side its dark back.
  for (float side = 1.0; side > -2.0; side -= 2.0) {
    float across = (p.y - side * height) / (0.05 - side * 0.012 * cos(around));
    float solid = (1.0 - smoothstep(0.94, 1.0, abs(across))) * (1.0 - smoothstep(0.997, 1.0, abs(p.x)));
    vec4 ground = cloud(vec2(around * 0.7, across * 0.035));
    vec3 land = (mix(cool * 0.4, hot * vec3(0.09, 0.2, 0.16), smoothstep(0.0, 0.04, ground.x)) + smoothstep(0.1, 0.4, ground.y) * 0.25) * (0.25 + 0.75 * smoothstep(-0.6, 0.0, sin(around * 9.0)));
    vec3 back = cool * (0.02 + 0.02 * step(0.15, fract(around * 14.0))) + hot * bell(across * 9.0) * step(0.6, fract(around * 60.0)) * 0.3;
    seen = mix(seen, vec4((side > 0.0 ? land : back) + cool * smoothstep(0.78, 0.9, abs(across)) * 0.2, 1.0), solid);
  }
  return seen;
}

vec4 sightAt(vec2 point) {
  vec2 p = turn(point - sight.xy, -sight.w) / max(sight.z, 1e-3);
  vec3 cool = sightColors[0], hot = sightColors[1];
  switch (sightKind) {
    case 0: return galaxy(p, cool, hot);
    case 1: return blackHole(p, cool, hot);
    case 2: return eclipse(p, cool, hot);
    case 3: return comet(p, cool, hot);
    case 4: return pulsar(p, cool, hot);
    case 5: return eye(p, cool, hot);
    case 6: return aurora(p, cool, hot);
    case 7: return pillars(p, cool, hot);
    case 8: return twinSuns(p, cool, hot);
    case 9: return ringWorld(p, cool, hot);
  }
  return vec4(0.0);
}

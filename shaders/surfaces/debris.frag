varying vec3 vAlbedo;
varying vec3 vGlow;

Surface surfaceAt(vec3 facing) {
  return Surface(vAlbedo, unit(cross(unit(dFdx(vWorld)), unit(dFdy(vWorld)))), 0.7, 0.0, vGlow);
}

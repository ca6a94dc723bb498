uniform float direct;

varying vec3 vColor;

void main() {
  float fall = max(0.0, 1.0 - 2.0 * length(gl_PointCoord - 0.5));
  fall *= 0.5 + 0.5 * fall;
  gl_FragColor = vec4(vColor * mix(fall * fall, fall, direct), 0.0);
}

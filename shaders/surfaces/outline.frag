uniform float outlineGlow;

void main() {
  gl_FragColor = finish(outlineColor * outlineGlow);
}

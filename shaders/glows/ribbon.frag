varying vec4 vColor;

void main() {
  float body = max(0.0, 1.0 - vColor.w * vColor.w);
  float core = body * body * body * body;
  gl_FragColor = vec4(vColor.rgb * (body * body * 0.5 + core * 0.5) + core * core * vColor.g * vColor.b * 0.2, 0.0);
}

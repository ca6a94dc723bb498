// The plane of play, which shows only where something lights it.
uniform float direct;

// place on the grid, in cells
varying vec2 vCell;
// light of the lines, and the share of it that falls between them
varying vec4 vColor;

void main() {
  vec2 pixel = max(fwidth(vCell), 1e-4);
  vec2 away = abs(fract(vCell) - 0.5) / max(pixel, 0.016);
  // Where the lines crowd together they fade, and do not shimmer.
  vec2 lines = max(1.0 - away * 0.85, 0.0) * (1.0 - smoothstep(0.08, 0.4, pixel));
  vec3 color = max(vColor.rgb, 0.0) * (max(lines.x, lines.y) + vColor.w);
  gl_FragColor = vec4(direct > 0.5 ? color / (0.3 + color) : color, 0.0);
}

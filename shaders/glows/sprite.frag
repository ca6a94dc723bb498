uniform sampler2D atlas;
uniform float direct;

varying vec2 vUv;
varying vec4 vColor;
varying vec2 vCore;

void main() {
  // Red takes the sprite's colour, green stays white-hot, blue hides what is behind.
  vec3 mask = max(texture2D(atlas, vUv).rgb - vCore.y, 0.0) * (1.0 + vCore.y);
  vec2 light = mix(mask.rg * mask.rg, mask.rg, direct);
  gl_FragColor = vec4(vColor.rgb * light.x + vCore.x * light.y, vColor.a * min(1.0, mask.b));
}

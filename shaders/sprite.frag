uniform sampler2D atlas;
uniform float direct;

varying vec2 vUv;
varying vec4 vColor;
varying float vCore;

void main() {
  // Red takes the sprite's colour, green stays white-hot, blue hides what is behind.
  vec3 mask = texture2D(atlas, vUv).rgb;
  vec2 light = mix(mask.rg * mask.rg, mask.rg, direct);
  gl_FragColor = vec4(vColor.rgb * light.x + vCore * light.y, vColor.a * mask.b);
}

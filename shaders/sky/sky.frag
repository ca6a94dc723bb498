uniform sampler2D picture;
uniform float direct;
uniform float opacity;

varying vec2 vUv;

void main() {
  vec3 color = texture2D(picture, vUv).rgb;
  gl_FragColor = vec4(mix(color * color, color, direct), opacity);
}

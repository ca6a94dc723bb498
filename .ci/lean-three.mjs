// Three's renderer names its headset support and the shaders of all its materials, so no bundler can leave them out.
// This does. The browser tests run on the build, so they fail if the game starts to need one.

const NO_HEADSET = `Object.assign(new EventDispatcher(), {
  enabled: false, isPresenting: false, getEnvironmentBlendMode() {}, setAnimationLoop() {}, dispose() {} })`;
const UNUSED_PROGRAMS =
  'background backgroundCube cube distance equirect linedashed meshlambert meshmatcap meshnormal meshphong meshtoon points shadow sprite';
const UNUSED_CHUNKS = 'lights_lambert lights_toon lights_phong gradientmap map_particle shadowmask';
// The standard material includes these by name, but each is for a feature that the game never turns on.
const EMPTIED_CHUNKS =
  'alphahash batching iridescence bumpmap clipping_planes lightprobes morphcolor morphnormal morphtarget skinbase skinning skinnormal transmission';
const anyOf = (names) => `(?:${names.replaceAll(' ', '|')})`;

const RENDERER_CUTS = [
  [/new WebXRManager\(.*\)/, NO_HEADSET.replace('\n', '')],
  [new RegExp(`^\\t${anyOf(UNUSED_PROGRAMS)}_(?:vert|frag): .*`, 'gm'), ''],
  [new RegExp(`^\\t${anyOf(UNUSED_CHUNKS)}_\\w+: .*`, 'gm'), ''],
  [new RegExp(`^(var ${anyOf(EMPTIED_CHUNKS)}_\\w+ = )"#if.*`, 'gm'), '$1"";'],
];

// A bundler keeps every method of a class that is used, and all that those mention. These save, load and pick objects,
// draw curves, or do geometry that the game has no use for.
const UNUSED_METHODS = [
  'toJSON fromJSON raycast _computeIntersections intersectTriangle computeTangents computeFrenetFrames',
  'bezierCurveTo quadraticCurveTo splineThru getTangentAt sRGBToLinear transformUv closestPointToPoint intersectLine',
  'setAxisAngleFromRotationMatrix multiplyQuaternionsFlat extractBasis getInterpolatedAttribute roundToZero',
].join(' ');
const METHOD = new RegExp(`^\\t(?:static )?${anyOf(UNUSED_METHODS)}\\(.*\\{\\n[^]*?^\\t\\}$`, 'gm');
// The animation classes are unused, but these statements set their properties, and a bundler must assume that matters.
const ANIMATION_SETUP = /^(?:\w*KeyframeTrack|PropertyBinding)\.[\w.]+ = [^;]*;/gm;
const blank = (text) => text.replace(/.+/g, '');
const CUTS = {
  'three.module.js': RENDERER_CUTS,
  'three.core.js': [
    [METHOD, blank],
    [ANIMATION_SETUP, blank],
  ],
};

export const leanThree = {
  name: 'lean-three',
  apply: 'build',
  transform(source, id) {
    const cuts = CUTS[/\/three\/build\/(.+)$/.exec(id)?.[1]];
    if (!cuts) return undefined;
    const code = cuts.reduce((left, [pattern, replacement]) => {
      if (left.search(pattern) < 0) this.error(`This version of Three has nothing that matches ${pattern}.`);
      return left.replace(pattern, replacement);
    }, source);
    // No line has moved, so the source map holds.
    return { code, map: null };
  },
};

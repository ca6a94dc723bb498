// cannon-es's world names its code for every shape, so no bundler can leave that out. The game has only spheres, and casts
// its own rays. The browser tests play replays on the build, so they fail if the game starts to need any of this.

const UNUSED_METHODS = [
  '(?:plane|box|convex|particle|heightfield)[A-Z]\\w+',
  'sphere(?:Plane|Box|Convex|Heightfield|Particle|Trimesh)',
  '_intersect[A-Z]\\w+',
  'clipAgainstHull|clipFaceAgainst\\w+|findSeparatingAxis|testSepAxis|pointIsInside|project',
];

export const leanCannon = {
  name: 'lean-cannon',
  apply: 'build',
  transform(source, id) {
    if (!id.endsWith('/cannon-es/dist/cannon-es.js')) return undefined;
    const code = UNUSED_METHODS.reduce((left, names) => {
      const method = new RegExp(`^  (?:static )?(?:${names})\\(.*\\{\\n[^]*?^  \\}`, 'gm');
      if (left.search(method) < 0) this.error(`This version of cannon-es has no method that matches ${names}.`);
      return left.replace(method, (text) => text.replace(/.+/g, ''));
    }, source);
    // No line has moved, so the source map holds.
    return { code, map: null };
  },
};

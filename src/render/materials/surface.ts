import type { IUniform, ShaderMaterial, ShaderMaterialParameters } from 'three';
import { BackSide, Mesh, MeshStandardMaterial, NoBlending, ShaderChunk } from 'three';
import type { Shading } from './shading';
import { LIGHT_COUNT, shaderSource } from './shading';

export interface SurfaceOptions {
  uniforms?: Record<string, IUniform>;
  defines?: Record<string, string | number>;
  /** Meshes are drawn among the glows, by `renderOrder`, in place of before them all. */
  isOrdered?: boolean;
}

const joined = (...files: string[]): string => files.map(shaderSource).join('\n');

/** Throws if a new Three.js has moved a place, which would otherwise leave a material silently unchanged. */
function spliced(shader: string, changes: Record<string, string>): string {
  return Object.entries(changes).reduce((text, [place, code]) => {
    if (!text.includes(place)) throw new Error(`Three's standard shader has no "${place}".`);
    return text.replace(place, code);
  }, shader);
}

/** Most pixels are out of reach of every lamp, and many face away from the sun. Three would work out their light all the same. */
const LIGHTS = spliced(ShaderChunk.lights_fragment_begin, {
  'getPointLightInfo(': `directLight.visible = false;
    if ( distance( pointLight.position, geometryPosition ) < pointLight.distance ) getPointLightInfo(`,
  'getDirectionalLightInfo( directionalLight, directLight );': `getDirectionalLightInfo( directionalLight, directLight );
    directLight.visible = dot( geometryNormal, directLight.direction ) > 0.0;`,
}).replaceAll('RE_Direct(', 'if ( directLight.visible ) RE_Direct(');

/** One kind of solid, from its two chunks in `shaders/surfaces/`, as a material for each tier and for the shadows. */
export class Surface {
  private readonly standard = new MeshStandardMaterial();
  private readonly cheap: ShaderMaterial;
  private readonly bare: ShaderMaterial;
  private readonly meshes: Mesh[] = [];
  private readonly variant: (
    ending: 'cheap' | 'bare',
    fragment: string,
    own?: ShaderMaterialParameters,
  ) => ShaderMaterial;

  constructor(shading: Shading, name: string, options: SurfaceOptions = {}) {
    const [vertex, fragment] = ['vert', 'frag'].map((stage) =>
      joined('common.glsl', 'surfaces/surface.glsl', `surfaces/${name}.${stage}`),
    );
    const { uniforms = {} } = options;
    const defines = { LIGHT_COUNT, ...options.defines };
    this.variant = (ending, fragmentShader, own = {}): ShaderMaterial =>
      shading.rawMaterial(vertex + shaderSource(`surfaces/${ending}.vert`), fragmentShader, {
        ...own,
        uniforms,
        defines: { ...defines, ...own.defines },
      });
    this.cheap = this.variant('cheap', fragment + shaderSource('surfaces/cheap.frag'));
    this.bare = this.variant('bare', joined('common.glsl', 'surfaces/outline.frag'), { defines: { ANY_CAMERA: 1 } });
    if (options.isOrdered)
      for (const material of [this.cheap, this.standard])
        Object.assign(material, { transparent: true, blending: NoBlending });
    this.standard.defines = { ...this.standard.defines, ...defines };
    this.standard.customProgramCacheKey = (): string => name;
    this.standard.onBeforeCompile = (shader): void => {
      Object.assign(shader.uniforms, uniforms);
      shader.vertexShader = spliced(shader.vertexShader, {
        'void main() {': `${shading.block.applyTo(vertex)}\nvoid main() { vec3 placed, facing; placeVertex(placed, facing); vWorld = placed;`,
        '#include <beginnormal_vertex>': 'vec3 objectNormal = facing;',
        '#include <begin_vertex>': 'vec3 transformed = placed;',
        '#include <logdepthbuf_vertex>': 'gl_Position = withDepthShare(gl_Position);',
      });
      shader.fragmentShader = spliced(shader.fragmentShader, {
        'void main() {': `${shading.block.applyTo(fragment)}\nvoid main() {`,
        '#include <emissivemap_fragment>': shaderSource('surfaces/standard.glsl'),
        '#include <lights_fragment_begin>': LIGHTS,
        '#include <opaque_fragment>': shaderSource('surfaces/standard-end.glsl'),
      });
    };
  }

  /** From now on the mesh has whichever material the tier calls for. */
  wear(mesh: Mesh, castsShadow = true): Mesh {
    mesh.material = this.cheap;
    mesh.customDepthMaterial = this.bare;
    mesh.castShadow = castsShadow;
    mesh.receiveShadow = true;
    this.meshes.push(mesh);
    return mesh;
  }

  setLit(isLit: boolean): void {
    for (const mesh of this.meshes) mesh.material = isLit ? this.standard : this.cheap;
  }

  /** A mesh for each program that a tier needs, to compile it from. */
  samples(isLit: boolean): Mesh[] {
    const materials = isLit ? [this.standard, this.bare] : [this.cheap];
    return materials.map((material) => new Mesh(this.meshes[0].geometry, material));
  }

  /** The same shape, to be seen through. */
  ghostly(): ShaderMaterial {
    const blending = { transparent: true, premultipliedAlpha: true, depthWrite: false };
    return this.variant('cheap', joined('common.glsl', 'surfaces/surface.glsl', 'surfaces/ghost.frag'), blending);
  }

  /** The inside of a slightly larger copy shows as a line around a thing. */
  outline(): ShaderMaterial {
    const options = { defines: { OUTLINE: 1 }, side: BackSide };
    return this.variant('bare', joined('common.glsl', 'surfaces/outline.frag'), options);
  }
}

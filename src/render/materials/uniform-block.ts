import type { IUniform } from 'three';
import { Color, Matrix4, Vector2, Vector3 } from 'three';

/** A `Float32Array` is an array of `vec4`. */
export type BlockValue = number | Vector2 | Vector3 | Color | Matrix4 | Float32Array;

interface Member {
  uniform: IUniform<BlockValue>;
  /** In floats, from the start of the block. */
  at: number;
}

/** A value's declaration, and its size and alignment in floats under the std140 layout. */
function shapeOf(name: string, value: BlockValue): [declaration: string, size: number, alignment: number] {
  if (value instanceof Float32Array) return [`vec4 ${name}[${value.length / 4}]`, value.length, 4];
  if (value instanceof Matrix4) return [`mat4 ${name}`, 16, 4];
  if (value instanceof Vector3 || value instanceof Color) return [`vec3 ${name}`, 3, 4];
  return value instanceof Vector2 ? [`vec2 ${name}`, 2, 2] : [`float ${name}`, 1, 1];
}

/**
 * Uniforms that all programs read from one buffer. Otherwise Three compares and sets each of them for each program in
 * each frame. Its own `UniformsGroup` still compares them all, and uploads them one by one.
 */
export class UniformBlock {
  private readonly glsl: string;
  private readonly declarations: RegExp;
  private readonly members: Member[] = [];
  private readonly data: Float32Array;
  private readonly perFrameCount: number;
  private buffer: WebGLBuffer | undefined;
  private isStale = true;

  /** The `steady` uniforms are read again only after `invalidate`. */
  constructor(perFrame: Record<string, IUniform<BlockValue>>, steady: Record<string, IUniform<BlockValue>>) {
    const all = Object.entries({ ...perFrame, ...steady });
    let end = 0;
    const lines = all.map(([name, uniform]) => {
      const [declaration, size, alignment] = shapeOf(name, uniform.value);
      const at = Math.ceil(end / alignment) * alignment;
      this.members.push({ uniform, at });
      end = at + size;
      return `highp ${declaration};`;
    });
    this.glsl = `layout(std140) uniform Shared { ${lines.join(' ')} };\n`;
    this.declarations = new RegExp(`^uniform \\w+ (${all.map(([name]) => name).join('|')})\\b.*$`, 'gm');
    this.data = new Float32Array(Math.ceil(end / 4) * 4);
    this.perFrameCount = Object.keys(perFrame).length;
  }

  /** A shader declares the uniforms that it uses in the ordinary way. This puts the block in their place. */
  applyTo(source: string): string {
    return this.glsl + source.replace(this.declarations, '');
  }

  invalidate(): void {
    this.isStale = true;
  }

  /** After the context has been lost. */
  forget(): void {
    this.buffer = undefined;
  }

  /** Before any drawing. Every program's block reads binding point 0 unless it is told otherwise. */
  upload(gl: WebGL2RenderingContext): void {
    const { data, members } = this;
    for (let nth = this.isStale ? members.length : this.perFrameCount; nth-- > 0; ) {
      const { at, uniform } = members[nth];
      const { value } = uniform;
      if (typeof value === 'number') data[at] = value;
      else if (value instanceof Float32Array) data.set(value, at);
      else (value as Color).toArray(data, at);
    }
    this.isStale = false;
    if (!this.buffer) {
      this.buffer = gl.createBuffer();
      gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, this.buffer);
    }
    // New storage each time, so that a driver need not wait for the draws that read the old.
    gl.bufferData(gl.UNIFORM_BUFFER, data, gl.DYNAMIC_DRAW);
  }
}

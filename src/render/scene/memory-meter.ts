type Stored = WebGLTexture | WebGLRenderbuffer;
/** The calls that give storage. The game passes sizes to all of them, and never an image. */
type Call = Extract<
  keyof WebGL2RenderingContext,
  `tex${'Storage' | 'Image'}${'2D' | '3D'}` | `renderbufferStorage${'' | 'Multisample'}` | 'generateMipmap'
>;

function bytesPerTexel(format: GLenum): number {
  const GL = WebGL2RenderingContext;
  if (format === GL.R8) return 1;
  if (format === GL.DEPTH_COMPONENT16) return 2;
  return format === GL.RGBA16F ? 8 : 4;
}

function bindingOf(target: GLenum): GLenum {
  const GL = WebGL2RenderingContext;
  if (target === GL.RENDERBUFFER) return GL.RENDERBUFFER_BINDING;
  if (target === GL.TEXTURE_2D) return GL.TEXTURE_BINDING_2D;
  if (target === GL.TEXTURE_2D_ARRAY) return GL.TEXTURE_BINDING_2D_ARRAY;
  return target === GL.TEXTURE_3D ? GL.TEXTURE_BINDING_3D : GL.TEXTURE_BINDING_CUBE_MAP;
}

/** All of a texture's smaller levels come to this share of its largest. */
const mipShare = (target: GLenum): number => (target === WebGL2RenderingContext.TEXTURE_3D ? 1 / 7 : 1 / 3);

/** Adds up the textures and render targets that a context has been asked for, which WebGL itself does not tell. */
export class MemoryMeter {
  /** The bytes of each image, for each texture or renderbuffer. */
  private readonly stored = new Map<Stored, Map<string, number>>();

  constructor(private readonly gl: WebGL2RenderingContext) {
    const whole = (target: GLenum, levels: number, format: GLenum, width: number, height: number, depth = 1): void =>
      this.note(
        target,
        '0',
        width * height * depth * bytesPerTexel(format) * (1 + (levels > 1 ? mipShare(target) : 0)),
      );
    const image = (target: GLenum, level: number, format: GLenum, width: number, height: number, depth: number): void =>
      this.note(target, `${target} ${level}`, width * height * Math.max(1, depth) * bytesPerTexel(format));
    this.watch('texStorage2D', whole);
    this.watch('texStorage3D', whole);
    this.watch('texImage2D', image);
    this.watch('texImage3D', image);
    this.watch('renderbufferStorage', (target, format, width, height) => whole(target, 1, format, width, height));
    this.watch('renderbufferStorageMultisample', (target, samples, format, width, height) =>
      whole(target, 1, format, width, height, Math.max(1, samples)),
    );
    this.watch('generateMipmap', (target) =>
      this.note(target, 'mips', (this.imagesAt(target).get(`${target} 0`) ?? 0) * mipShare(target)),
    );
    for (const name of ['deleteTexture', 'deleteRenderbuffer'] as const) {
      const remove = gl[name].bind(gl);
      gl[name] = (object: Stored): void => {
        this.stored.delete(object);
        remove(object);
      };
    }
    gl.canvas.addEventListener('webglcontextlost', () => this.stored.clear());
  }

  get bytes(): number {
    return Math.round([...this.stored.values()].flatMap((images) => [...images.values()]).reduce((a, b) => a + b, 0));
  }

  private watch(name: Call, count: (...values: number[]) => void): void {
    const call = (this.gl[name] as (...values: number[]) => void).bind(this.gl);
    this.gl[name] = ((...values: number[]): void => {
      call(...values);
      count(...values);
    }) as never;
  }

  private imagesAt(target: GLenum): Map<string, number> {
    const object: Stored | null = this.gl.getParameter(bindingOf(target));
    const images = (object && this.stored.get(object)) ?? new Map<string, number>();
    if (object) this.stored.set(object, images);
    return images;
  }

  private note(target: GLenum, image: string, bytes: number): void {
    this.imagesAt(target).set(image, bytes);
  }
}

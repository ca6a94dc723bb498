interface TimerExtension {
  TIME_ELAPSED_EXT: number;
  GPU_DISJOINT_EXT: number;
}

/** Times drawing on the GPU, where the browser offers that. An answer comes a few frames late. */
export class GpuTimer {
  private readonly extension: TimerExtension | null;
  private query: WebGLQuery | null = null;
  private open = false;
  private latest: number | undefined;

  constructor(private readonly context: WebGL2RenderingContext) {
    this.extension = context.getExtension('EXT_disjoint_timer_query_webgl2');
  }

  begin(): void {
    if (!this.extension || this.query || this.context.isContextLost()) return;
    this.query = this.context.createQuery();
    this.context.beginQuery(this.extension.TIME_ELAPSED_EXT, this.query);
    this.open = true;
  }

  end(): void {
    if (this.extension && this.open) this.context.endQuery(this.extension.TIME_ELAPSED_EXT);
    this.open = false;
  }

  /** Returns the latest GPU time, in milliseconds. */
  poll(): number | undefined {
    const { context, query, extension } = this;
    if (context.isContextLost()) this.query = null;
    else if (query && extension && context.getQueryParameter(query, context.QUERY_RESULT_AVAILABLE)) {
      if (!context.getParameter(extension.GPU_DISJOINT_EXT))
        this.latest = context.getQueryParameter(query, context.QUERY_RESULT) / 1e6;
      this.stop();
    }
    return this.latest;
  }

  stop(): void {
    this.context.deleteQuery(this.query);
    this.query = null;
  }
}

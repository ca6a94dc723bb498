/** Made by a plugin in `vite.config.ts`, from `assets/models/`. */
declare module 'virtual:models-url' {
  const url: string;
  export default url;
}
